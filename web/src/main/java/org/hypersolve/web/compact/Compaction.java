package org.hypersolve.web.compact;

import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;
import org.teavm.backend.wasm.TeaVMWasmGCHost;
import org.teavm.classlib.impl.JCLPlugin;
import org.teavm.classlib.impl.lambda.LambdaMetafactorySubstitutor;
import org.teavm.dependency.BootstrapMethodSubstitutor;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.MethodReference;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.vm.spi.After;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM's compiler. Before the first call, a browser decodes and initialises every class of the module, and
 * TeaVM makes one for each of the solver's thousands of lambdas. Here they share classes.
 */
@After(JCLPlugin.class) // whose translation of lambdas this replaces
public final class Compaction implements TeaVMPlugin {
    private static final MethodReference METAFACTORY = new MethodReference(
            LambdaMetafactory.class,
            "metafactory",
            MethodHandles.Lookup.class,
            String.class,
            MethodType.class,
            MethodType.class,
            MethodHandle.class,
            MethodType.class,
            CallSite.class);

    private final BootstrapMethodSubstitutor usual = new LambdaMetafactorySubstitutor();
    private final Map<String, LambdaClass> classes = new HashMap<>();

    @Override
    public void install(TeaVMHost host) {
        if (host.getExtension(TeaVMWasmGCHost.class) != null) {
            host.add(METAFACTORY, this::substitute);
        }
    }

    /** Sharing a class makes all its lambdas reachable, which in a library would bring in much that is unused. */
    private ValueEmitter substitute(DynamicCallSite site, ProgramEmitter caller) {
        if (!site.getCaller().getClassName().startsWith("org.hypersolve.")) {
            return usual.substitute(site, caller);
        }
        // Not computeIfAbsent: defining a class loads others, whose sites come through here.
        LambdaClass shared = classes.get(LambdaClass.nameFor(site));
        if (shared == null) {
            shared = LambdaClass.define(site);
            classes.put(LambdaClass.nameFor(site), shared);
        }
        return shared.instantiate(site, caller);
    }
}
