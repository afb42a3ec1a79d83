package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void workThatIsForkedAfterAWorkerBeganToWaitStillRunsInParallel() {
        boolean parallel = new Workers(2).call(() -> {
            Thread waiting = Thread.currentThread();
            var taken = new CountDownLatch(1);
            ForkJoinTask<Boolean> other = ForkJoinTask.adapt(() -> {
                        taken.countDown();
                        while (waiting.getState() != Thread.State.WAITING) {
                            Thread.yield();
                        }
                        var helped = new CountDownLatch(1);
                        ForkJoinTask.adapt(helped::countDown).fork();
                        return helped.await(30, TimeUnit.SECONDS);
                    })
                    .fork();
            // Spins, so that its only wait is the join.
            while (taken.getCount() > 0) {
                Thread.yield();
            }
            return other.join();
        });

        assertThat(parallel).isTrue();
    }
}
