package dev.naiten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.internal.device.cuda.OnStandIns;
import dev.naiten.testing.RandomLps;
import dev.naiten.testing.RandomLps.Solved;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnStandIns.class)
class InteriorMethodsOnGpuTest {
    @Test
    void everyMethodRunsOnTheDeviceThatWasAskedFor() {
        Solved known = RandomLps.optimal(1, 3, 5);
        for (Method method : EnumSet.range(Method.SHORT_STEP, Method.KARMARKAR)) {
            Options options = Options.defaults().withMethod(method).withDevice(Device.CUDA);
            Solution solution = Solver.create(options.withPresolve(false)).solve(known.model());

            assertThat(solution.status()).as("%s", method).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(known.objective(), within(1e-5));
            assertThat(solution.device()).isEqualTo(Device.CUDA);
        }
    }
}
