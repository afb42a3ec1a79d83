<#import "fcvar-model.ftl" as fcvar>
<section id="section-highs-and-lows">
  <h2>Our bootstrap for highs and lows</h2>
  <@fcvar.rangeBootstrap/>
</section>
