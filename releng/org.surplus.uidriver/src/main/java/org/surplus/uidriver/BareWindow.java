package org.surplus.uidriver;

import java.io.PrintWriter;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.service.component.annotations.Component;

/** An e4 application with an empty window: the yardstick for the workbench's launch. Any real shell outranks it. */
@Component(property = "service.ranking:Integer=-1")
public final class BareWindow implements ToolProvider {
    @Override
    public String name() {
        return "bare";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        Map<String, String[]> arguments = Map.of(IApplicationContext.APPLICATION_ARGS, new String[] {
            "-applicationXMI", "org.surplus.uidriver/Application.e4xmi", "-persistState", "false", "-cssTheme", "none"
        });
        try {
            new E4Application().start((IApplicationContext) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {IApplicationContext.class},
                    (proxy, method, parameters) -> method.getName().equals("getArguments") ? arguments : null));
            return 0;
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
