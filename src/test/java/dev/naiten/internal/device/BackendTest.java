package dev.naiten.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.device.Backend.Factorizer;
import dev.naiten.internal.device.Backend.Processor;
import dev.naiten.internal.newton.PlanCache;
import org.junit.jupiter.api.Test;

class BackendTest {
    private final SparseMatrix disjointRows = Matrices.random(1, 10, 30, (i, j) -> j % 10 == i ? 1 : 0);
    private final SparseMatrix linkedRows = Matrices.random(1, 10, 30, (i, j) -> 0.3);

    @Test
    void autoGivesEjmlOnlyADiagonalFactorInAnOrdinaryAttempt() {
        assertThat(chosen(Factorizer.AUTO, disjointRows, false)).isEqualTo(Factorizer.EJML);
        assertThat(chosen(Factorizer.AUTO, disjointRows, true)).isEqualTo(Factorizer.SUPERNODAL);
        assertThat(chosen(Factorizer.AUTO, linkedRows, false)).isEqualTo(Factorizer.SUPERNODAL);
        assertThat(chosen(Factorizer.AUTO, Matrices.withDenseColumns(), false)).isEqualTo(Factorizer.SUPERNODAL);
    }

    @Test
    void aFactorisationThatIsAskedForIsUsed() {
        assertThat(chosen(Factorizer.SUPERNODAL, disjointRows, false)).isEqualTo(Factorizer.SUPERNODAL);
        assertThat(chosen(Factorizer.EJML, Matrices.withDenseColumns(), false)).isEqualTo(Factorizer.EJML);
        assertThat(chosen(Factorizer.EJML, linkedRows, true)).isEqualTo(Factorizer.EJML);
    }

    private static Factorizer chosen(Factorizer asked, SparseMatrix a, boolean careful) {
        try (var workers = new Workers(1)) {
            var request = new Backend.Request(Processor.CPU, 0, asked);
            var backend = new Backend(request, new PlanCache(0), workers, Budget.unlimited(), new Stopwatch());
            backend.open(a, careful).close();
            return backend.factorizerUsed().orElseThrow();
        }
    }
}
