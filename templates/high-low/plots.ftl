<#list exhibits.plot![]>
<section id="section-high-low-plots" class="subsection">
  <h3>Prices and ranges</h3>
  <p>
    <#if made("plot-series1") && made("plot-series2")>
      At the scale of <@ref "plot-series1"/> a day’s high and low can hardly be told apart. <@ref "plot-series2"/> shows the range between them,
      whose persistence is the subject of this report.
    </#if>
  </p>
  <#items as figure><@exhibit figure.id/></#items>
</section>
</#list>
