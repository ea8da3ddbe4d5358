package org.hypersolve.web.bigint;

import java.math.BigInteger;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.jso.impl.JSOPlugin;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.ReferenceCache;
import org.teavm.model.util.ModelUtils;
import org.teavm.parsing.ClassRefsRenamer;
import org.teavm.vm.spi.Before;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM's compiler, and gives {@code BigInteger} members of {@link NativeBigInteger}: in JS all of them, for
 * speed, and in Wasm only {@code hashCode}, since TeaVM's reads spare digits and so differs between equal numbers.
 */
@Before(JSOPlugin.class) // which then translates the calls of BigInts
public final class Substitution implements TeaVMPlugin {
    private static final String ORIGINAL = BigInteger.class.getName();
    private static final String SUBSTITUTE = NativeBigInteger.class.getName();
    private static final MethodDescriptor HASH_CODE = new MethodDescriptor("hashCode", int.class);

    @Override
    public void install(TeaVMHost host) {
        boolean toJavaScript = host.getExtension(TeaVMJavaScriptHost.class) != null;
        host.add((target, context) -> {
            if (!target.getName().equals(ORIGINAL)) {
                return;
            }
            ClassHolder source = renamedSubstitute(context);
            if (toJavaScript) {
                target.setParent(source.getParent());
                target.removeAllFields();
                target.removeAllMethods();
                source.getFields().forEach(field -> target.addField(ModelUtils.copyField(field)));
                source.getMethods().forEach(method -> target.addMethod(copy(method)));
            } else {
                target.removeMethod(target.getMethod(HASH_CODE));
                target.addMethod(copy(source.getMethod(HASH_CODE)));
            }
        });
    }

    private static ClassHolder renamedSubstitute(ClassHolderTransformerContext context) {
        return new ClassRefsRenamer(new ReferenceCache(), name -> name.equals(SUBSTITUTE) ? ORIGINAL : name)
                .rename(ModelUtils.copyClass(
                        context.getHierarchy().getClassSource().get(SUBSTITUTE)));
    }

    /** TeaVM resolves invokedynamic before this transformation, and would miscompile any that came with it. */
    private static MethodHolder copy(MethodHolder method) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeDynamicInstruction) {
                    throw new IllegalStateException(method.getReference() + " has a lambda or a string concatenation");
                }
            }
        }
        return ModelUtils.copyMethod(method);
    }
}
