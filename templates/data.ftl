<#-- Sources and samples, as a paper gives them. How the files were read is in the terminal and the manifest. -->
<#if datasets?has_content || absent?has_content>
<section id="section-data">
  <h2>Data</h2>
  <p class="ragged">
    <#if datasets?has_content>
      <@origins/>
      <@ref "samples"/> gives the ${(samples == 1)?then("sample", counted(samples, "sample"))}.
      <#if samples gt longest_table><@coverage/></#if>
      <@formulas/>
    </#if>
    <#if absent?size == 1>
      ${absent[0].label} is left out, because ${listed(absent[0].files)} ${(absent[0].files?size == 1)?then("was", "were")} not found.
    <#elseif absent?has_content>
      ${listed(valuesOf(absent, "label"))} are left out, because their files were not found.
    </#if>
    <#list grouped(having(valuesOf(datasets, "samples"), "withheld"), "withheld") as some>
      ${namesOf(some)} ${(some?size == 1)?then("gets", "get")} no estimates: ${some[0].withheld}.
    </#list>
  </p>
  <#if datasets?has_content>
    <@exhibit "samples"/>
    <@remarks/>
  </#if>
</section>
</#if>

<#macro origins>
  <#local bySource = gathered(datasets, datasets?map(originOf))>
  The data come from
  <#list bySource as source, some>
    ${source}<#if bySource?size gt 1> (${namesOf(some)})</#if><#sep>; <#if source?counter == bySource?size - 1>and </#if><#t>
  </#list>.<#lt>
</#macro>

<#-- What the table of samples would show, where it is too long to print. -->
<#macro coverage>
  <#local all = valuesOf(datasets, "samples") dates = valuesOf(all, "dates")?sort_by("day")>
  <#local units = distinct(valuesOf(all?filter(each -> each.n gt 2), "dates"), "unit")>
  <#local sizes = valuesOf(all, "n")?sort step = {"YEAR": "yearly", "QUARTER": "quarterly", "MONTH": "monthly"}>
  They have ${sizes?first}<#if sizes?last gt sizes?first> to ${sizes?last}</#if>
  <#if units?size == 1>${step[units[0]]!""}</#if> observations<#if sizes?last gt sizes?first>, with a median of
  ${quantile(all, "n", 0.5)?round}</#if><#if dates?has_content>, and lie between ${dates?first.label} and ${dates?last.label}</#if>.
</#macro>

<#function originOf dataset>
  <#return dataset.source?has_content?then(dataset.source?remove_ending("."),
    (dataset.files?size == 1)?then("the file ", "the files ") + listed(dataset.files))>
</#function>

<#function namesOf some>
  <#return (some?size gt 6)?then(some[0].label + " and " + (some?size - 1) + " others", listed(valuesOf(some, "label")))>
</#function>

<#macro formulas>
  <#local built = having(datasets, "constructed")>
  <#list gathered(built, built?map(formulasOf))?values as some>
    <#local dataset = some[0]>
    <#if some?size == datasets?size>From the columns of the data<#else>For ${namesOf(some)},</#if> we take
    <#list dataset.constructed as name><code>${dataset.formulas[name]}</code> as
    <em>${dataset.labels[name]}</em><#sep>${joint(name?index, dataset.constructed?size)}</#list>.
  </#list>
</#macro>

<#function formulasOf dataset><#return dataset.formulas?values?join("\n")></#function>

<#-- What was dropped or looks wrong. A long list of rows belongs in the manifest. -->
<#macro remarks>
  <#local remarked = datasets?filter(each -> remarksOn(each)?has_content)>
  <#if remarked?size gt 6 && samples gt longest_table>
    <p>The data of ${listed(valuesOf(remarked, "label"), 4)} have gaps or other doubtful rows, which the file manifest.json lists.</p>
    <#return>
  </#if>
  <#list gathered(remarked, remarked?map(remarksOn)) as sentences, some>
    <p><#if some?size lt datasets?size><em>${namesOf(some)?ensure_ends_with(".")}</em> </#if>${sentences}</p>
  </#list>
</#macro>

<#function remarksOn dataset>
  <#local dropped = dataset.dropped>
  <#if dropped?size gt 6><#local dropped = dropped[0..4] + ["The file manifest.json lists the others."]></#if>
  <#return (dataset.combined + dropped + dataset.warnings)?join(" ")>
</#function>
