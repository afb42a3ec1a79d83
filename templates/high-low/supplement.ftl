<#import "findings.ftl" as found>
<section id="section-high-low-supplement">
  <h2 class="appendix">Supporting results</h2>
  <p>
    <#if made("samples")><@ref "samples"/> lists the samples.</#if>
    <#if made("detrended")><@ref "detrended"/> repeats the estimates of the prices’ memory after a linear trend is removed.</#if>
    <#if made("price-memory")><@ref "price-memory"/> has their intervals.</#if>
    <#if made("model-checks")><@ref "model-checks"/> checks the unrestricted FCVAR.</#if>
    <#assign dropped = having(found.variants, "v.initial-values")>
    <#if dropped?has_content && made("fcvar-robustness-initial-values")>
      <@ref "fcvar-robustness-initial-values"/> shows how the restricted model depends on the number of initial values. Over the values
      tried there, the difference <@m>d - b</@m> ${found.says(found.finding(matching(matching(dropped, above(dropped, "d-b", 0.5), "sample"),
        below(dropped, "d-b", 0.5), "sample"), dropped), "crosses 1/2", "does not cross 1/2", false)}.
    </#if>
  </p>
  <#-- The thesis's tables keep their numbers if none comes before them. -->
  <#list ["samples", "detrended", "price-memory", "model-checks", "fcvar-robustness-initial-values"]?filter(made) as id>
    <x-exhibit class="chosen" ref="${id}"></x-exhibit>
  </#list>
</section>
