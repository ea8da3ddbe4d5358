package org.hypersolve.web.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReader;
import org.teavm.model.FieldHolder;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ChooseEmitter;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** One class for all lambdas that a class has of one interface. An instance holds its lambda's number and captures. */
final class LambdaClass {
    private static final String NUMBER = "number";

    private final String name;
    private final List<Lambda> lambdas;

    private LambdaClass(String name, List<Lambda> lambdas) {
        this.name = name;
        this.lambdas = lambdas;
    }

    static String nameFor(DynamicCallSite site) {
        return site.getCaller().getClassName() + "$lambdas$"
                + Lambda.of(site).implemented().replace('.', '_');
    }

    /** Makes the class for this site and its siblings, and hands it to the compiler. */
    static LambdaClass define(DynamicCallSite site) {
        Lambda first = Lambda.of(site);
        // The class that is being translated loses its sites one by one, so they are read from the original.
        ClassReader owner =
                site.getAgent().getUnprocessedClassSource().get(site.getCaller().getClassName());
        List<Lambda> siblings = Lambda.allIn(owner).stream()
                .filter(lambda -> lambda.implemented().equals(first.implemented()))
                .toList();
        LambdaClass shared = new LambdaClass(nameFor(site), siblings);
        site.getAgent().submitClass(shared.build(first, site.getAgent().getClassHierarchy()));
        return shared;
    }

    ValueEmitter instantiate(DynamicCallSite site, ProgramEmitter caller) {
        Lambda lambda = Lambda.of(site);
        ValueEmitter instance = caller.construct(name);
        instance.setField(NUMBER, caller.constant(Objects.checkIndex(lambdas.indexOf(lambda), lambdas.size())));
        for (int i = 0; i < lambda.captured().size(); i++) {
            instance.setField(field(lambda, i), site.getArguments().get(i));
        }
        return instance;
    }

    private ClassHolder build(Lambda sample, ClassHierarchy hierarchy) {
        ClassHolder shared = new ClassHolder(name);
        shared.setLevel(AccessLevel.PUBLIC);
        shared.setParent(Object.class.getName());
        shared.getInterfaces().add(sample.implemented());
        fields().forEach((fieldName, type) -> {
            FieldHolder field = new FieldHolder(fieldName);
            field.setType(type);
            shared.addField(field);
        });

        MethodHolder constructor = new MethodHolder("<init>", ValueType.VOID);
        ProgramEmitter.create(constructor, hierarchy).exit();
        shared.addMethod(constructor);

        MethodHolder method = new MethodHolder(sample.method());
        method.setLevel(AccessLevel.PUBLIC);
        dispatch(ProgramEmitter.create(method, hierarchy));
        shared.addMethod(method);
        return shared;
    }

    private Map<String, ValueType> fields() {
        Map<String, ValueType> fields = new LinkedHashMap<>(Map.of(NUMBER, ValueType.INTEGER));
        for (Lambda lambda : lambdas) {
            for (int i = 0; i < lambda.captured().size(); i++) {
                fields.put(field(lambda, i), lambda.captured().get(i));
            }
        }
        return fields;
    }

    /** Lambdas share the field for their n-th capture of a type. */
    private static String field(Lambda lambda, int capture) {
        ValueType type = lambda.captured().get(capture);
        return type.toString().replaceAll("[/;\\[.]", "_")
                + Collections.frequency(lambda.captured().subList(0, capture), type);
    }

    private void dispatch(ProgramEmitter body) {
        ValueEmitter self = body.var(0, ValueType.object(name));
        ChooseEmitter choice = body.choice(self.getField(NUMBER, int.class));
        for (int number = 1; number < lambdas.size(); number++) {
            Lambda lambda = lambdas.get(number);
            choice.option(number, () -> lambda.call(body, captures(self, lambda)));
        }
        choice.otherwise(() -> lambdas.get(0).call(body, captures(self, lambdas.get(0))));
    }

    private static List<ValueEmitter> captures(ValueEmitter self, Lambda lambda) {
        List<ValueEmitter> values = new ArrayList<>();
        for (int i = 0; i < lambda.captured().size(); i++) {
            values.add(self.getField(field(lambda, i), lambda.captured().get(i)));
        }
        return values;
    }
}
