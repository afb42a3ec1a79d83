<#import "findings.ftl" as found>
<section id="section-high-low-model">
  <h2>The fractionally cointegrated VAR</h2>
  <#assign fits = found.unrestricted>
  <#if made("thesis-unrestricted") && fits?has_content>
    <p>
      <@ref "thesis-unrestricted"/> estimates <@ref "equation-high-low"/> with rank 1. The relation would be the range if the weight
      <@m>\beta_2</@m> of the low were −1, and it is ${extent(fits, "beta.2.1", 3)}. The vector <@m>\alpha</@m> pulls
      the prices back to their relation. In it, ${found.says(found.correcting, "the high has a negative entry and the low a positive one",
        "the entries do not both pull that way")}, and the low’s ${found.says(found.lowLeads, "is the larger in size", "is not the larger in size")}. The thesis reads the large <@m>\alpha_L</@m> as overshooting. But the short-run matrix <@m>\Gamma</@m>, with the elements <@m>\gamma_{ij}</@m>,
      acts on the same day, and the two cannot be read apart: the weight of yesterday’s prices is <@m>d I + b(\alpha \beta' + \Gamma)</@m>. By that,
      if the low alone falls it makes up ${extentOf(fits?map(found.recovery))} of the fall on the next day, where overshooting would be more than 1.
    </p>
    <@exhibit "thesis-unrestricted"/>
    <p>
      We base no test on the standard errors of <@ref "thesis-unrestricted"/>. <@ref "model-checks"/> has the checks.
      <#if found.withErrors?has_content>
        Allowing for changing variance multiplies that of <@m>b</@m> by
        ${extentOf(found.withErrors?map(found.errorRatio), 1)}.
      </#if>
      <#if found.autocorrelated.all?has_content>
        A calibrated Ljung–Box test
        ${found.says(found.autocorrelated, "finds autocorrelation left in the residuals", "does not find autocorrelation in the residuals", false)}.
      </#if>
      And the model lacks a constant, which <@ref "section-high-low-level"/> takes up.
    </p>
  </#if>
  <#if made("thesis-restricted") && found.restricted?has_content>
    <#assign fixed = having(found.restricted, "options.d")>
    <p>
      With <@m>\beta = (1, -1)'</@m> the relation is the range, and <@m>d - b</@m> is its memory (<@ref "thesis-restricted"/>).
      <#if fixed?has_content>
        For ${listed(valuesOf(fixed, "sample"))} we follow the thesis in fixing <@m>d = 1</@m>, which its search needed to converge.
      </#if>
      The thesis holds a model unstable if its characteristic polynomial in <@m>L_b</@m> has a root of modulus below 1 (it prints
      their inverses, and so speaks of roots above 1). That is right only for
      <@m>b = 1</@m>: the roots need only lie outside the image of the unit disk under <@m>1 - (1 - z)^b</@m> (<@cite "johansen-2008" true/>). By that
      condition, ${found.says(found.stable, "the restricted and unrestricted models are stable", "the two models are not both stable")}.
    </p>
    <@exhibit "thesis-restricted"/>
    <#if made("thesis-comparison")>
      <#assign spreads = found.spreads>
      <p>
        <@ref "thesis-comparison"/> gathers the estimates of the range’s memory. Within a sample they differ by ${extent(spreads, "width")}, and
        they ${found.says(found.finding(above(below(spreads, "least", 0.5), "greatest", 0.5), spreads), "fall on both sides of 1/2",
          "do not straddle 1/2")}.
      </p>
      <@exhibit "thesis-comparison"/>
    </#if>
  </#if>
</section>
