package org.hypersolve.web.compact;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHandle;
import org.teavm.model.MethodHandleType;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.PrimitiveType;
import org.teavm.model.RuntimeConstant;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.util.ProgramUtils;

/**
 * A lambda or a method reference, as {@link java.lang.invoke.LambdaMetafactory} describes it.
 *
 * @param implemented the name of the interface
 * @param method its method, erased
 * @param instantiated the same with the types of this use
 */
record Lambda(
        String implemented,
        MethodDescriptor method,
        MethodDescriptor instantiated,
        List<ValueType> captured,
        MethodHandleType kind,
        MethodReference target) {
    static Lambda of(DynamicCallSite site) {
        return of(site.getCalledMethod(), site.getBootstrapArguments());
    }

    private static Lambda of(MethodDescriptor factory, List<RuntimeConstant> arguments) {
        MethodHandle handle = arguments.get(1).getMethodHandle();
        return new Lambda(
                ((ValueType.Object) factory.getResultType()).getClassName(),
                new MethodDescriptor(factory.getName(), arguments.get(0).getMethodType()),
                new MethodDescriptor(factory.getName(), arguments.get(2).getMethodType()),
                List.of(factory.getParameterTypes()),
                handle.getKind(),
                new MethodReference(handle.getClassName(), handle.getName(), handle.signature()));
    }

    static Set<Lambda> allIn(ClassReader owner) {
        Set<Lambda> lambdas = new LinkedHashSet<>();
        for (MethodReader method : owner.getMethods()) {
            if (method.getProgram() == null) {
                continue;
            }
            for (BasicBlock block : ProgramUtils.copy(method.getProgram()).getBasicBlocks()) {
                for (Instruction instruction : block) {
                    if (instruction instanceof InvokeDynamicInstruction site
                            && site.getBootstrapMethod().getName().equals("metafactory")) {
                        lambdas.add(of(site.getMethod(), site.getBootstrapArguments()));
                    }
                }
            }
        }
        return lambdas;
    }

    /** Calls the target from the body of {@link #method}, and returns its value. */
    void call(ProgramEmitter body, List<ValueEmitter> captures) {
        List<ValueType> parameters = targetParameters();
        List<ValueEmitter> arguments = new ArrayList<>(captures);
        for (int i = 0; i < method.parameterCount(); i++) {
            ValueEmitter argument = body.var(i + 1, method.parameterType(i)).cast(instantiated.parameterType(i));
            arguments.add(converted(argument, parameters.get(arguments.size())));
        }
        ValueEmitter value = invoke(body, arguments.toArray(ValueEmitter[]::new));
        if (method.getResultType().equals(ValueType.VOID)) {
            body.exit();
        } else {
            converted(value, instantiated.getResultType()).returnValue();
        }
    }

    private ValueEmitter invoke(ProgramEmitter body, ValueEmitter[] arguments) {
        return switch (kind) {
            case INVOKE_STATIC -> body.invoke(target, arguments);
            case INVOKE_CONSTRUCTOR -> body.construct(target.getClassName(), arguments);
            default ->
                arguments[0].invoke(
                        kind == MethodHandleType.INVOKE_SPECIAL ? InvocationType.SPECIAL : InvocationType.VIRTUAL,
                        target,
                        Arrays.copyOfRange(arguments, 1, arguments.length));
        };
    }

    private List<ValueType> targetParameters() {
        List<ValueType> types = new ArrayList<>(List.of(target.getParameterTypes()));
        if (kind != MethodHandleType.INVOKE_STATIC && kind != MethodHandleType.INVOKE_CONSTRUCTOR) {
            types.add(0, ValueType.object(target.getClassName()));
        }
        return types;
    }

    /** Boxes, unboxes, widens or casts. */
    private static ValueEmitter converted(ValueEmitter value, ValueType wanted) {
        if (value.getType() instanceof ValueType.Primitive given && !(wanted instanceof ValueType.Primitive)) {
            ValueType.Object box = given.getBoxedType();
            return value.getProgramEmitter()
                    .invoke(box.getClassName(), "valueOf", box, value)
                    .cast(wanted);
        }
        if (wanted instanceof ValueType.Primitive primitive && !(value.getType() instanceof ValueType.Primitive)) {
            ValueType.Primitive held = unboxed(value.getType()).orElse(primitive);
            return value.cast(held.getBoxedType())
                    .invokeVirtual(keyword(held) + "Value", held)
                    .cast(wanted);
        }
        return value.cast(wanted);
    }

    private static Optional<ValueType.Primitive> unboxed(ValueType type) {
        return Arrays.stream(PrimitiveType.values())
                .map(kind -> (ValueType.Primitive) ValueType.primitive(kind))
                .filter(primitive -> primitive.getBoxedType().equals(type))
                .findFirst();
    }

    private static String keyword(ValueType.Primitive type) {
        return MethodType.fromMethodDescriptorString("()" + type, null)
                .returnType()
                .getName();
    }
}
