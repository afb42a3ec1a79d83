package org.fracstudy.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.arfima.ArfimaAnalysis;
import org.fracstudy.analysis.breaks.BaiPerronAnalysis;
import org.fracstudy.analysis.breaks.BreakDatesAnalysis;
import org.fracstudy.analysis.breaks.GregoryHansenAnalysis;
import org.fracstudy.analysis.breaks.LeeStrazicichAnalysis;
import org.fracstudy.analysis.breaks.ZivotAndrewsAnalysis;
import org.fracstudy.analysis.cointegration.BayerHanckAnalysis;
import org.fracstudy.analysis.cointegration.CointegratingRegressionAnalysis;
import org.fracstudy.analysis.cointegration.CointegrationComparisonAnalysis;
import org.fracstudy.analysis.cointegration.EngleGrangerAnalysis;
import org.fracstudy.analysis.cointegration.JohansenAnalysis;
import org.fracstudy.analysis.cointegration.NarrowBandAnalysis;
import org.fracstudy.analysis.cointegration.PhillipsOuliarisAnalysis;
import org.fracstudy.analysis.connectivity.ConnectivityAnalysis;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.cycles.FractionalBreakAnalysis;
import org.fracstudy.analysis.cycles.RobinsonAnalysis;
import org.fracstudy.analysis.cycles.RobinsonChoiceAnalysis;
import org.fracstudy.analysis.cycles.RobinsonCycleAnalysis;
import org.fracstudy.analysis.cycles.RobinsonForecastAnalysis;
import org.fracstudy.analysis.cycles.RobinsonRecursiveAnalysis;
import org.fracstudy.analysis.describe.AcfAnalysis;
import org.fracstudy.analysis.describe.DescriptiveAnalysis;
import org.fracstudy.analysis.describe.PlotAnalysis;
import org.fracstudy.analysis.fcvar.FcvarAnalysis;
import org.fracstudy.analysis.fcvar.FcvarComparisonAnalysis;
import org.fracstudy.analysis.fcvar.FcvarHypothesesAnalysis;
import org.fracstudy.analysis.fcvar.FcvarLagsAnalysis;
import org.fracstudy.analysis.fcvar.FcvarOutOfSampleAnalysis;
import org.fracstudy.analysis.fcvar.FcvarRankAnalysis;
import org.fracstudy.analysis.fcvar.FcvarResidualsAnalysis;
import org.fracstudy.analysis.fcvar.FcvarResponsesAnalysis;
import org.fracstudy.analysis.fcvar.FcvarRobustnessAnalysis;
import org.fracstudy.analysis.fcvar.FcvarSimulationAnalysis;
import org.fracstudy.analysis.memory.MemoryAnalyses;
import org.fracstudy.analysis.panel.PanelSimulationAnalysis;
import org.fracstudy.analysis.panel.ResidualTestAnalysis;
import org.fracstudy.analysis.persistence.GroupMemoryAnalysis;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.analysis.persistence.PersistenceAnalysis;
import org.fracstudy.analysis.unitroot.AdfAnalysis;
import org.fracstudy.analysis.unitroot.DickeyFullerGlsAnalysis;
import org.fracstudy.analysis.unitroot.KpssAnalysis;
import org.fracstudy.analysis.unitroot.PhillipsPerronAnalysis;

/** Every analysis that a config can list, in the order of the reference page. */
public final class Analyses {
    public static final List<Analysis<?>> ALL = Stream.of(
                    List.<Analysis<?>>of(
                            new PlotAnalysis(),
                            new DescriptiveAnalysis(),
                            new AcfAnalysis(),
                            new AdfAnalysis(),
                            new DickeyFullerGlsAnalysis(),
                            new PhillipsPerronAnalysis(),
                            new KpssAnalysis(),
                            new PersistenceAnalysis(),
                            new GroupMemoryAnalysis(),
                            new MemoryGapAnalysis()),
                    MemoryAnalyses.ALL,
                    List.<Analysis<?>>of(
                            new ArfimaAnalysis(),
                            new FcvarLagsAnalysis(),
                            new FcvarRankAnalysis(),
                            new FcvarAnalysis(),
                            new FcvarComparisonAnalysis(),
                            new FcvarHypothesesAnalysis(),
                            new FcvarResidualsAnalysis(),
                            new FcvarResponsesAnalysis(),
                            new FcvarSimulationAnalysis(),
                            new FcvarOutOfSampleAnalysis(),
                            new FcvarRobustnessAnalysis(),
                            new EngleGrangerAnalysis(),
                            new PhillipsOuliarisAnalysis(),
                            new BayerHanckAnalysis(),
                            CointegratingRegressionAnalysis.fmols(),
                            CointegratingRegressionAnalysis.ccr(),
                            new NarrowBandAnalysis(),
                            new JohansenAnalysis(),
                            new GregoryHansenAnalysis(),
                            new CointegrationComparisonAnalysis(),
                            new ZivotAndrewsAnalysis(),
                            new LeeStrazicichAnalysis(),
                            new BaiPerronAnalysis(),
                            new FractionalBreakAnalysis(),
                            new BreakDatesAnalysis(),
                            new RobinsonAnalysis(),
                            new RobinsonCycleAnalysis(),
                            new RobinsonChoiceAnalysis(),
                            new RobinsonRecursiveAnalysis(),
                            new RobinsonForecastAnalysis(),
                            new ConnectivityAnalysis(),
                            new ResidualTestAnalysis(),
                            new PanelSimulationAnalysis()))
            .flatMap(List::stream)
            .toList();

    private Analyses() {}
}
