<#if datasets?has_content || absent?has_content>
<section id="section-data">
  <h2>Data</h2>
  <#if datasets?has_content>
    <p class="ragged">
      The study has ${counted(datasets?size, "dataset")}<#if (samples > datasets?size)>,
      cut into ${counted(samples, "sample")}</#if> (<@ref "samples"/>).
      <#assign sameSeries = distinct(datasets?map(formulasOf))?size == 1>
      <#if sameSeries><@series datasets[0]/></#if>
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
  <#list having(valuesOf(datasets, "samples"), "withheld") as sample>
    <p class="caution">${sample.label} gets no estimates: ${sample.withheld}.</p>
  </#list>
  <#if datasets?has_content>
    <@exhibit "samples"/>
    <h3>Sources, and how the files were read</h3>
    <#-- Many tickers of one file share everything but their warnings. -->
    <dl class="facts">
      <#list datasets as dataset>
        <#assign readAnew = dataset?is_first || readingOf(dataset) != readingOf(datasets[dataset?index - 1])>
        <#assign remarks = dataset.dropped + dataset.warnings>
        <#if readAnew || remarks?has_content>
          <dt>${dataset.label}</dt>
          <dd>
            <#if readAnew>
              Read from ${listed(dataset.files)}.<#if dataset.source != ""> Source: ${dataset.source?remove_ending(".")}.</#if>
              <#if !sameSeries><@series dataset/></#if>
              <@sentences dataset.assumed/>
            </#if>
            <#if remarks?has_content><em>Take care:</em> <@sentences remarks/></#if>
          </dd>
        </#if>
      </#list>
    </dl>
  </#if>
</section>
</#if>

<#-- The reader's sentences name config keys between backticks. -->
<#macro sentences list>${list?join(" ")?esc?markup_string?replace("`([a-z: -]+)`", "<code>$1</code>", "r")?no_esc}</#macro>

<#function formulasOf dataset><#return dataset.formulas?values?join("\n")></#function>
<#function readingOf dataset><#return (dataset.files + dataset.assumed)?join(" ")></#function>

<#macro series dataset>
  <#list dataset.constructed>
    In terms of the columns,
    <#items as name><em>${dataset.labels[name]}</em> is
    <code>${dataset.formulas[name]}</code><#sep>${joint(name?index, dataset.constructed?size)}</#items>.
  </#list>
</#macro>
