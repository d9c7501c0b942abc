package dev.naiten.spark;

import dev.naiten.Device;
import dev.naiten.Options;
import org.apache.spark.TaskContext;
import org.apache.spark.resource.ResourceInformation;

/** Keeps a solve to what Spark assigned to its task. */
final class Assignment {
    private Assignment() {}

    @SuppressWarnings("deprecation") // Earlier versions of Spark lack the successor of cpus().
    static Options applyTo(Options options, TaskContext task) {
        Options shared = options.threads() == 0 ? options.withThreads(Math.max(1, task.cpus())) : options;
        ResourceInformation gpus = task.resourcesJMap().get("gpu");
        if (gpus != null && gpus.addresses().length > 0) {
            return shared.withGpu(number(gpus.addresses()[0]));
        }
        // Any GPU in this machine may be another task's.
        return options.device() == Device.AUTO ? shared.withDevice(Device.CPU) : shared;
    }

    private static int number(String address) {
        try {
            return Integer.parseInt(address);
        } catch (NumberFormatException e) {
            throw new IllegalStateException(
                    "Spark assigned the GPU '" + address + "', but its discovery script must give CUDA's numbers", e);
        }
    }
}
