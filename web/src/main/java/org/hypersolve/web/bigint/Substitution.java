package org.hypersolve.web.bigint;

import java.math.BigInteger;
import java.util.List;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.jso.impl.JSOPlugin;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.ReferenceCache;
import org.teavm.model.util.ModelUtils;
import org.teavm.parsing.ClassRefsRenamer;
import org.teavm.vm.spi.Before;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Runs inside TeaVM's compiler, and gives {@code BigInteger} the members of {@link NativeBigInteger}. */
@Before(JSOPlugin.class) // which then translates the calls of BigInts
public final class Substitution implements TeaVMPlugin {
    private static final String ORIGINAL = BigInteger.class.getName();
    private static final String SUBSTITUTE = NativeBigInteger.class.getName();

    @Override
    public void install(TeaVMHost host) {
        if (host.getExtension(TeaVMJavaScriptHost.class) != null) {
            host.add(Substitution::transform);
        }
    }

    private static void transform(ClassHolder target, ClassHolderTransformerContext context) {
        if (!target.getName().equals(ORIGINAL)) {
            return;
        }
        ClassHolder source = new ClassRefsRenamer(
                        new ReferenceCache(), name -> name.equals(SUBSTITUTE) ? ORIGINAL : name)
                .rename(ModelUtils.copyClass(
                        context.getHierarchy().getClassSource().get(SUBSTITUTE)));
        var fields = List.copyOf(source.getFields());
        var methods = List.copyOf(source.getMethods());
        for (ClassHolder holder : List.of(source, target)) {
            holder.removeAllFields();
            holder.removeAllMethods();
        }
        fields.forEach(target::addField);
        methods.forEach(target::addMethod);
        if (methods.stream().anyMatch(Substitution::linksDynamically)) {
            context.getDiagnostics().error(null, SUBSTITUTE + " has a lambda or a string concatenation");
        }
    }

    /** TeaVM resolves invokedynamic before this transformation, and would miscompile any that came with it. */
    private static boolean linksDynamically(MethodHolder method) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeDynamicInstruction) {
                    return true;
                }
            }
        }
        return false;
    }
}
