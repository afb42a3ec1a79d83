<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Forecasts out of sample">
<#assign references = {"diebold-mariano-1995": {"authors": "Diebold and Mariano", "year": "1995",
  "names": "Diebold, F. X. and R. S. Mariano", "title": "Comparing predictive accuracy",
  "venue": "Journal of Business & Economic Statistics", "pages": "13, 253–263"},
  "clark-west-2007": {"authors": "Clark and West", "year": "2007", "names": "Clark, T. E. and K. D. West",
  "title": "Approximately normal tests for equal predictive accuracy in nested models",
  "venue": "Journal of Econometrics", "pages": "138, 291–311"},
  "corsi-2009": {"authors": "Corsi", "year": "2009", "names": "Corsi, F.",
  "title": "A simple approximate long-memory model of realized volatility",
  "venue": "Journal of Financial Econometrics", "pages": "7, 174–196"}}>
<#assign rivals = {"vecm": "the VECM", "random-walk": "the random walk", "arfima": "the ARFIMA model", "har": "the HAR model"}>

<#macro method analysis>
  <@fcvar.model analysis>
    Does the model’s long memory help to forecast? The end of the sample is held out, and forecast from each of its rows in turn with
    parameters estimated on earlier rows alone. One rival is the VECM, which has <@m>d = b = 1</@m>. Another is a random
    walk, which forecasts no change.
    <#if any(analysis.cells, "arfima.ratio", "har.ratio")>
      A combination of the series is also forecast from its own past alone: by an ARFIMA model, which has long memory, and
      by the heterogeneous autoregression (HAR) of <@cite "corsi-2009"/>, which mimics it with means over a few windows.
    </#if>
    The test of <@cite "diebold-mariano-1995"/> compares the squared
    errors<#if any(analysis.cells, "random-walk.p.calibrated")>,
    with the long-run variance of <@cite "lazarus-2018"/><#else>; it is only a guide here, because the models are nested or nearly
    so</#if>.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The errors are compared in <@refs analysis/>. A case is one horizon in one sample.
    <#list grouped(analysis.cells, "entry") as own>
      <#list grouped(own, "series")[0..*6] as cells>
        <#local present = only(rivals?keys, valuesOf(cells, "derived.rivals"))>
        For <em>${cells[0].label}</em><#if (analysis.entries?size > 1)> in the model${fcvar.named(own[0].entry)}</#if>, the
        FCVAR beats
        <#list present as rival><@score cells rival rival?is_first/><#sep>${joint(rival?index, present?size)}</#list>.
        <#local better = only(present, valuesOf(cells, "derived.clearly_loses_to"))>
        <#list better>
          It is significantly worse than
          <#items as rival>${rivals[rival]} in
          ${counted(where(cells, "derived.clearly_loses_to", rival)?size, "case")}<#sep>${joint(rival?index, better?size)}</#items>.
        <#else>
          <#if !any(cells, "derived.clearly_beats")>No difference is significant at 5%.</#if>
        </#list>
      </#list>
    </#list>
  </p>
  <#if shows(analysis, "clark-west")><@nested analysis/></#if>
</#macro>

<#macro nested analysis>
  <p>
    A model that nests its rival pays for estimating more, so it can have the larger errors even if it is the truer one. The test of
    <@cite "clark-west-2007"/> in <@refs analysis "clark-west"/> takes that noise out, and asks whether the FCVAR adds anything.
    <#list ["vecm", "random-walk"] as rival>
      <#local cells = having(analysis.cells, "shown." + rival + ".cw.p") hits = rejecting(cells, rival + ".cw.p")>
      <#if hits?has_content>
        It finds a gain on ${rivals[rival]} in ${share(hits?size, cells?size, "case")}<#rt>
        <#lt><#if grouped(hits, "series")?size == 1 && grouped(cells, "series")?size gt 1>, for <em>${hits[0].label}</em> alone</#if>.
      <#elseif cells?has_content>It finds no gain on ${rivals[rival]}.
      </#if>
    </#list>
  </p>
</#macro>

<#-- Only the first rival of a sentence spells out how many cases there are. -->
<#macro score all rival first>
  <#local cells = having(all, rival + ".ratio")>
  <#local wins = where(cells, "derived.beats", rival) sure = where(cells, "derived.clearly_beats", rival)>
  <#local count = share(wins?size, cells?size, "case")>
  <#local howMany = (cells?size < 10)?then(spelt(sure?size), sure?size)>
  ${rivals[rival]} in ${first?then(count, count?keep_before(" of the "))}<#t>
  <#if sure?has_content> (significantly<#if sure?size lt wins?size> in ${howMany}</#if>)</#if><#t>
</#macro>
