<#if datasets?has_content || absent?has_content>
<section id="section-data">
  <h2>Data</h2>
  <#if datasets?has_content>
    <p class="ragged">
      The study has ${counted(datasets?size, "dataset")}<#if (samples > datasets?size)>,
      cut into ${counted(samples, "sample")}</#if> (<@ref "samples"/>).
      <#if datasets?filter(dataset -> dataset.formulas?values?join("\n") != datasets[0].formulas?values?join("\n"))?has_content>
        <#assign alike = false>
      <#else>
        <#assign alike = true><@series datasets[0]/>
      </#if>
    </p>
  </#if>
  <#list absent as each>
    <p class="caution">
      ${each.label} is left out, because ${listed(each.files)} ${(each.files?size == 1)?then("was", "were")} not found.
      <#if each.source != "">Source: ${each.source}.</#if>
      <#if each?is_last>To include such data, name their folder with <code>--data-dir</code>,
      or with <code>DATA=</code> after <code>make report</code>.</#if>
    </p>
  </#list>
  <#list datasets as dataset>
    <#list dataset.samples?filter(sample -> sample.withheld != "") as sample>
      <p class="caution">${sample.label} gets no estimates: ${sample.withheld}.</p>
    </#list>
  </#list>
  <#if datasets?has_content>
    <@exhibit "samples"/>
    <h3>Sources, and how the files were read</h3>
    <#-- Many tickers of one file share everything but their warnings. -->
    <#assign previous = "">
    <dl class="facts">
      <#list datasets as dataset>
        <#assign reading = (dataset.files + dataset.assumed)?join(" ")>
        <#assign remarks = dataset.dropped + dataset.warnings>
        <#if reading != previous || remarks?has_content>
          <dt>${dataset.label}</dt>
          <dd>
            <#if reading != previous>
              Read from ${listed(dataset.files)}.<#if dataset.source != ""> Source: ${dataset.source?remove_ending(".")}.</#if>
              <#if !alike><@series dataset/></#if>
              <@sentences dataset.assumed/>
            </#if>
            <#if remarks?has_content><em>Take care:</em> <@sentences remarks/></#if>
          </dd>
        </#if>
        <#assign previous = reading>
      </#list>
    </dl>
  </#if>
</section>
</#if>

<#-- The reader's sentences name config keys between backticks. -->
<#macro sentences list>${list?join(" ")?esc?markup_string?replace("`([a-z: -]+)`", "<code>$1</code>", "r")?no_esc}</#macro>

<#macro series dataset>
  <#-- That "log x" is log(x) needs no saying. -->
  <#local derived = dataset.formulas?keys?filter(name -> dataset.formulas[name] != name
    && dataset.formulas[name] != dataset.labels[name]?replace("^log (.*)", "log($1)", "r"))>
  <#list derived>
    In terms of the columns,
    <#items as name><em>${dataset.labels[name]}</em> is
    <code>${dataset.formulas[name]}</code><#sep>${joint(name?index, derived?size)}</#items>.
  </#list>
</#macro>
