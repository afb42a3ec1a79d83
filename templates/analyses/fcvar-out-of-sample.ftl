<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Forecasts out of sample">
<#assign references = {"diebold-mariano-1995": {"authors": "Diebold and Mariano", "year": "1995",
  "names": "Diebold, F. X. and R. S. Mariano", "title": "Comparing predictive accuracy",
  "venue": "Journal of Business & Economic Statistics", "pages": "13, 253–263"},
  "corsi-2009": {"authors": "Corsi", "year": "2009", "names": "Corsi, F.",
  "title": "A simple approximate long-memory model of realized volatility",
  "venue": "Journal of Financial Econometrics", "pages": "7, 174–196"}}>
<#assign rivals = {"vecm": "the VECM", "random-walk": "the random walk", "arfima": "the ARFIMA model", "har": "the HAR model"}>

<#macro method analysis>
  <@fcvar.model analysis>
    Does its long memory help to forecast? The end of the sample is held out, and forecast from each of its rows in turn with
    parameters estimated on earlier rows alone. One rival is the VECM, which has <@m>d = b = 1</@m>. Another is a random
    walk, which forecasts no change.
    <#if analysis.cells?filter(cell -> cell.v["arfima.ratio"]?? || cell.v["har.ratio"]??)?has_content>
      A combination of the series is also forecast from its own past alone: by an ARFIMA model, which has long memory, and
      by the heterogeneous autoregression (HAR) of <@cite "corsi-2009"/>, which mimics it with means over a few windows.
    </#if>
    The test of <@cite "diebold-mariano-1995"/> compares the squared
    errors<#if analysis.cells?filter(cell -> cell.v["random-walk.p.calibrated"]??)?has_content>,
    with the long-run variance of <@cite "lazarus-2018"/><#else>; it is only a guide here, because the models are nested or nearly
    so</#if>.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The errors are compared in <@refs analysis/>. A case is one horizon in one sample.
    <#list grouped(analysis.cells, "entry") as own>
      <#list grouped(own, "series")[0..*6] as cells>
        <#local present = rivals?keys?filter(rival -> against(cells, rival)?has_content)>
        For <em>${cells[0].label}</em><#if (analysis.entries?size > 1)> in the model${fcvar.named(own[0].entry)}</#if>, the
        FCVAR beats
        <#list present as rival><@score against(cells, rival) rival rival?is_first/><#sep>${joint(rival?index, present?size)}</#list>.
        <#local better = present?filter(rival -> clear(cells, rival, false)?has_content)>
        <#list better>
          It is significantly worse than
          <#items as rival>${rivals[rival]} in
          ${counted(clear(cells, rival, false)?size, "case")}<#sep>${joint(rival?index, better?size)}</#items>.
        <#else>
          <#if !present?filter(rival -> clear(cells, rival, true)?has_content)?has_content>No difference is significant.</#if>
        </#list>
      </#list>
    </#list>
  </p>
</#macro>

<#function against cells rival><#return cells?filter(cell -> cell.v[rival + ".ratio"]??)></#function>

<#-- The cases that the FCVAR wins, or loses, significantly. -->
<#function clear cells rival wins>
  <#return cells?filter(cell -> cell.v[rival + ".p"]?? && significant(cell, rival + ".p") && (cell.v[rival + ".ratio"] lt 1) == wins)>
</#function>

<#-- Only the first rival of a sentence spells out how many cases there are. -->
<#macro score cells rival first>
  <#local wins = cells?filter(cell -> cell.v[rival + ".ratio"] < 1) sure = clear(cells, rival, true)>
  <#local count = share(wins?size, cells?size, "case")>
  <#local howMany = (cells?size < 10)?then(spelt(sure?size), sure?size)>
  ${rivals[rival]} in ${first?then(count, count?keep_before(" of the "))}<#t>
  <#if sure?has_content> (significantly<#if sure?size lt wins?size> in ${howMany}</#if>)</#if><#t>
</#macro>
