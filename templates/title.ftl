<header class="title">
  <h1>${title}</h1>
  <#if authors?has_content><p class="authors">${listed(authors, 50)}</p></#if>
  <#if date != ""><p class="date">${date}</p></#if>
  <#if datasets?has_content><p class="data">Data: ${listed(valuesOf(datasets, "label"))}</p></#if>
</header>
<#-- The summary opens with the abstract, which must not go missing without it. -->
<#if abstract != "" && !chaptered && !sections?seq_contains("summary")>
  <section class="summary"><@abstractParagraphs/></section>
</#if>
