<#import "findings.ftl" as found>
<section id="section-high-low-rank">
  <h2>Cointegration rank</h2>
  <#if made("thesis-semiparametric-rank") && found.semiparametricRankOne.all?has_content>
    <#assign chosen = having(found.cellsOf("semiparametric-rank"), "v.rank")>
    <p>
      The rank counts the independent combinations of high and low that have less memory than they do. It is 1 if they share one trend. <@cite "nielsen-shimotsu-2007"/>
      difference them by their mean memory <@m>\bar d</@m>, and count the eigenvalues of their spectrum at frequency zero that vanish, with a
      penalty <@m>v</@m> in the loss <@m>L</@m>. In <@ref "thesis-semiparametric-rank"/> that
      ${found.says(found.finding(where(chosen, "rank", 1), chosen), "gives rank 1", "does not give rank 1 with both penalties")}. But correlated shocks alone can make an eigenvalue small. Our rank <@m>r_c</@m> also needs a
      combination with significantly less memory than either series, and ${found.says(found.semiparametricRankOne, "is 1", "is not 1")}.
      <#if where(found.semiparametricRankOne.all, "shown.rank", 0)?has_content>A zero means only that this test cannot confirm a relation.</#if>
    </p>
    <@exhibit "thesis-semiparametric-rank"/>
  </#if>
  <p>The second test rests on the fractionally cointegrated VAR (FCVAR) of <@cite "johansen-2008"/>. With the thesis’s one lag and no constant it is</p>
  <@equation "equation-high-low">
    \Delta^d X_t = \alpha \Delta^{d-b} L_b \beta' X_t + \Gamma \Delta^d L_b X_t + \varepsilon_t, \qquad L_b = 1 - \Delta^b,
  </@equation>
  <p>
    where <@m>X_t</@m> holds the log high and the log low. They have the memory <@m>d</@m>, and their relation <@m>\beta' X_t</@m> has
    <@m>d - b</@m>. The ordinary error-correction model (VECM) is the case <@m>d = b = 1</@m>. The first <@m>N</@m> days enter the filters but not
    the likelihood. The thesis chooses <@m>N</@m> for each sample, in part by whether a relation is then found, so
    <@ref "section-high-low-answers"/> also tests for cointegration without the FCVAR.
    <#if made("thesis-rank") && found.rankOne.all?has_content>
      <#assign chosen = having(found.cellsOf("fcvar-rank"), "v.rank")>
      <@cite "johansen-nielsen-2012"/> test each rank against rank 2 by the likelihood ratio, and take the first that is not rejected
      (<@ref "thesis-rank"/>). The calibrated test ${found.says(found.rankOne, "takes rank 1", "does not take rank 1")}<#if differing(found.rankOne.all, "rank",
      "shown.rank")?has_content>, and the asymptotic one ${found.says(found.finding(where(chosen, "rank", 1), chosen), "takes it", "does not take it")}<#else>,
      and the asymptotic one agrees</#if>.
    </#if>
  </p>
  <#if made("thesis-rank")><@exhibit "thesis-rank"/></#if>
</section>
