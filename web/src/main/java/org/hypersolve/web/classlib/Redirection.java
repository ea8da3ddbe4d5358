package org.hypersolve.web.classlib;

import java.util.ArrayList;
import java.util.List;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Runs inside TeaVM's compiler. It sends the solver's calls to {@link Corrected}, and all calls of {@link Character} to {@link Ascii}, where those have the method. */
public final class Redirection implements TeaVMPlugin {
    private static final String CORRECTED = Corrected.class.getName();
    private static final String ASCII = Ascii.class.getName();

    @Override
    public void install(TeaVMHost host) {
        host.add((target, context) -> {
            String name = target.getName();
            if (name.equals(CORRECTED) || name.equals(ASCII)) {
                return;
            }
            ClassReaderSource classes = context.getHierarchy().getClassSource();
            for (InvokeInstruction call : calls(target)) {
                MethodReference method = call.getMethod();
                if (call.getInstance() != null) {
                    if (name.startsWith("org.hypersolve.") && has(classes, withReceiverFirst(method))) {
                        redirect(call, withReceiverFirst(method));
                    }
                } else if (method.getClassName().equals(Character.class.getName())) {
                    MethodReference quick = new MethodReference(ASCII, method.getDescriptor());
                    call.setMethod(has(classes, quick) ? quick : method);
                }
            }
        });
    }

    private static List<InvokeInstruction> calls(ClassHolder target) {
        List<InvokeInstruction> calls = new ArrayList<>();
        for (MethodHolder method : target.getMethods()) {
            for (BasicBlock block :
                    method.hasProgram() ? method.getProgram().getBasicBlocks() : List.<BasicBlock>of()) {
                for (Instruction instruction : block) {
                    if (instruction instanceof InvokeInstruction call) {
                        calls.add(call);
                    }
                }
            }
        }
        return calls;
    }

    private static boolean has(ClassReaderSource classes, MethodReference method) {
        return classes.get(method.getClassName()).getMethod(method.getDescriptor()) != null;
    }

    private static MethodReference withReceiverFirst(MethodReference method) {
        List<ValueType> signature = new ArrayList<>(List.of(method.getSignature()));
        signature.add(0, ValueType.object(method.getClassName()));
        return new MethodReference(CORRECTED, method.getName(), signature.toArray(ValueType[]::new));
    }

    private static void redirect(InvokeInstruction call, MethodReference substitute) {
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        arguments.add(0, call.getInstance());
        call.setMethod(substitute);
        call.setType(InvocationType.SPECIAL);
        call.setArguments(arguments.toArray(Variable[]::new));
        call.setInstance(null);
    }
}
