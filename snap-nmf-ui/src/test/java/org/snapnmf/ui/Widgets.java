package org.snapnmf.ui;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** Finds the controls of a panel as a user would, and waits for what happens on the UI thread. */
public final class Widgets {

    private Widgets() {}

    public static <T extends Component> Stream<T> all(Component root, Class<T> type) {
        Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
        Component[] children = root instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(own, Arrays.stream(children).flatMap(child -> all(child, type)));
    }

    public static <T extends Component> T named(Component root, String name, Class<T> type) {
        return all(root, type)
                .filter(component -> name.equals(component.getName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No control is named " + name));
    }

    public static <T> T onUiThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get(1, TimeUnit.MINUTES);
    }

    public static void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!onUiThread(condition)) {
            if (System.nanoTime() > end) {
                throw new AssertionError("The panel did not reach the expected state.");
            }
            Thread.sleep(20);
        }
    }
}
