package dev.naiten.spark;

import org.apache.spark.TaskContext;

/** Interrupts a task's thread once the task is killed. By default Spark only sets a flag, which a solve never reads. */
final class KillWatch {
    private static final long POLL_MILLIS = 100;

    private final TaskContext task;
    private final Thread taskThread = Thread.currentThread();
    private boolean stopped;

    private KillWatch(TaskContext task) {
        this.task = task;
    }

    /** Must be called on the task's own thread. */
    static KillWatch start(TaskContext task) {
        var watch = new KillWatch(task);
        var watcher = new Thread(watch::awaitKill, "naiten-kill-watch");
        watcher.setDaemon(true);
        watcher.start();
        return watch;
    }

    /** No interrupt comes after this returns, when the thread may be running another task. */
    synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    private synchronized void awaitKill() {
        try {
            while (!stopped && !task.isInterrupted()) {
                wait(POLL_MILLIS);
            }
            if (!stopped) {
                taskThread.interrupt();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
