package org.surplus.uidriver;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Answers requests on standard input, one line for each. A request is words separated by tabs. */
@Component(
        immediate = true,
        service = {})
public final class Driver {
    private final BundleContext context;
    private final Thread main = Thread.currentThread();

    @Activate
    public Driver(BundleContext context) {
        this.context = context;
        Thread.ofPlatform().daemon().name("driver").start(this::serve);
    }

    private void serve() {
        try (var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            Screen screen = awaitWindow();
            if (Boolean.getBoolean("surplus.exitWhenShown")) {
                System.exit(0);
            }
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                System.out.println(Base64.getEncoder()
                        .encodeToString(
                                answerOrFailure(screen, line.split("\t", -1)).getBytes(StandardCharsets.UTF_8)));
            }
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private Screen awaitWindow() throws InterruptedException {
        while (true) {
            Display display = Display.findDisplay(main);
            if (display != null
                    && display.syncCall(() -> Stream.of(display.getShells()).anyMatch(Shell::isVisible))) {
                return new Screen(display);
            }
            Thread.sleep(5);
        }
    }

    private String answerOrFailure(Screen screen, String[] words) throws InterruptedException {
        try {
            return answer(screen, words);
        } catch (RuntimeException | BundleException failure) {
            return "FAILED: " + failure;
        }
    }

    private String answer(Screen screen, String[] words) throws BundleException, InterruptedException {
        switch (words[0]) {
            case "stop" -> bundle(words[1]).stop(Bundle.STOP_TRANSIENT);
            case "start" -> bundle(words[1]).start(Bundle.START_TRANSIENT);
            case "plug-in" -> StandIns.register(context);
            case "release" -> StandIns.release();
            case "refits" -> {
                return new Measurements(screen).refits();
            }
            case "scroll" -> {
                return new Measurements(screen).scrolling();
            }
            default -> {
                return screen.answer(words);
            }
        }
        return "";
    }

    private Bundle bundle(String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }
}
