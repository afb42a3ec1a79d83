package org.fracstudy.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fracstudy.EstimationException;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.connectivity.BivariateLocalWhittle;
import org.fracstudy.method.connectivity.Connectivity;
import org.fracstudy.method.cycles.Robinson;
import org.fracstudy.method.fcvar.LagSelection;
import org.fracstudy.method.forecast.Arima;
import org.fracstudy.method.unitroot.Kpss;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final double[] WALK = Samples.integrated(1, 80, 1);

    @Test
    void signaturesHoldOnlyJavasTypesAndPublicOnesOfTheMethods() {
        var exposed = new TreeSet<String>();
        var classes = new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackages("org.fracstudy.method");
        for (JavaClass type : classes) {
            for (JavaMember member : type.getMembers()) {
                if (isPublic(type)
                        && !type.isEquivalentTo(Samples.class)
                        && member.getModifiers().contains(JavaModifier.PUBLIC)) {
                    member.getAllInvolvedRawTypes().stream()
                            .map(JavaClass::getBaseComponentType)
                            .filter(used -> !isAllowed(used))
                            .forEach(used -> exposed.add(member.getFullName() + " exposes " + used.getName()));
                }
            }
        }
        assertThat(classes.contain(Arima.class)).isTrue();
        assertThat(exposed).isEmpty();
    }

    @Test
    void aMissingValueGivesAReasonAndNoNumber() {
        double[] gap = WALK.clone();
        gap[70] = Double.NaN;
        var arima = Arima.of(0, 1, 0);
        List<ThrowingCallable> calls = List.of(
                () -> LongRunCovariance.withDefaults().withBandwidth(4).estimate(gap),
                () -> Robinson.withDefaults().estimate(WALK).forecast(gap, 2),
                () -> arima.fit(Samples.integrated(1, 75, 2), gap),
                () -> arima.fit(Samples.integrated(1, 70, 2), gap).forecast(2));

        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call)
                        .isInstanceOf(EstimationException.class)
                        .hasMessageContaining("not a finite number"));
    }

    @Test
    void aLevelInPercentOrSeriesOfTwoLengthsAreRefused() {
        double[] other = Samples.integrated(1, 80, 2);
        List<ThrowingCallable> calls = List.of(
                () -> Johansen.withDefaults().test(new double[][] {WALK, other}).rank(Johansen.RankTest::trace, 5),
                () -> Connectivity.of(BivariateLocalWhittle.withDefaults(), WALK, other)
                        .verdict(5),
                () -> new LagSelection(List.of()).byLikelihoodRatio(5),
                () -> LongRunCovariance.withDefaults().estimate(WALK, Arrays.copyOf(other, 50)));

        assertThat(calls).allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class));
    }

    @Test
    void kpssHasTheLongRunVarianceOfTheBartlettKernel() {
        double[] e = Vectors.demean(WALK);
        double variance = LongRunCovariance.withDefaults()
                .with(LongRunCovariance.Kernel.BARTLETT)
                .withBandwidth(5)
                .estimate(e)
                .longRun()[0][0];
        double[] sums = FractionalFilter.difference(e, -1);

        assertThat(Kpss.withDefaults().withLags(4).test(WALK).statistic())
                .isCloseTo(Vectors.dot(sums, sums) / (80 * 80 * variance), within(1e-10));
    }

    private static boolean isAllowed(JavaClass type) {
        return type.isPrimitive()
                || type.getName().startsWith("java.")
                || (type.getName().matches("org\\.fracstudy\\.(method|inference)\\..*") && isPublic(type));
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(PublicApiTest::isPublic).orElse(true);
    }
}
