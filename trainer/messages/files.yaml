missing: {pt-BR: arquivo não encontrado, en: no such file}
folder: {pt-BR: "é uma pasta, não um arquivo", en: "this is a folder, not a file"}
unreadable: {pt-BR: "não foi possível ler: {problem}", en: "cannot be read: {problem}"}
too_big: {pt-BR: "o arquivo passa do limite de {limit} MB", en: "the file is over the limit of {limit} MB"}
too_big_unpacked:
  pt-BR: "descompactada, a planilha passa do limite de {limit} MB"
  en: "unpacked, the workbook is over the limit of {limit} MB"
too_many_rows: {pt-BR: "mais de {limit} linhas. Divida o arquivo.", en: "more than {limit} rows. Split the file."}
piled_accents: {pt-BR: "mais de {limit} acentos sobre uma só letra", en: "more than {limit} accents on one letter"}
too_many_elements:
  pt-BR: "a planilha tem mais de {limit} células e outros elementos. Copie a tabela para uma planilha nova ou salve-a como CSV."
  en: "the workbook has more than {limit} cells and other elements. Copy the table to a new workbook, or save it as CSV."
too_many_inputs: {pt-BR: "o roteiro tem mais de {limit} entradas", en: "the script has more than {limit} inputs"}
binary:
  pt-BR: "não é um arquivo de texto. Se for PDF, Word, .xls ou uma planilha com senha, salve-o como texto, CSV ou .xlsx."
  en: "this is not a text file. If it is PDF, Word, .xls or a workbook with a password, save it as text, CSV or .xlsx."
bad_encoding:
  pt-BR: "o texto em {encoding} está danificado ou cortado. Salve-o de novo como UTF-8."
  en: "the {encoding} text is damaged or cut short. Save it again as UTF-8."
bad_workbook:
  pt-BR: "não é uma planilha .xlsx legível ({problem}). Salve-a de novo como .xlsx ou CSV."
  en: "this is not a readable .xlsx workbook ({problem}). Save it again as .xlsx or CSV."
bad_csv:
  pt-BR: "as aspas desta linha não fecham, ou a célula é longa demais ({problem})"
  en: "the quotes in this row do not close, or a cell is too long ({problem})"
extra_cells:
  pt-BR: "{count} células sob {width} títulos. Ponha entre aspas o texto que contém “{separator}”."
  en: "{count} cells under {width} headings. Put quotes around text that holds “{separator}”."
no_headings:
  pt-BR: "nenhuma das primeiras {rows} linhas tem os títulos das colunas ({headings})"
  en: "none of the first {rows} rows has the column headings ({headings})"
several_sheets:
  pt-BR: "várias abas têm uma tabela assim: {sheets}. Escolha uma com --sheet."
  en: "several sheets hold such a table: {sheets}. Choose one with --sheet."
own_records: {pt-BR: "é o próprio banco de registros; escolha outro nome", en: "this is the records' own database; choose another name"}
interrupted: {pt-BR: "interrompido. O que já foi gravado está a salvo.", en: "interrupted. What was already saved is safe."}
system_fault:
  pt-BR: "o sistema recusou a operação ({problem}). O que já foi gravado está a salvo."
  en: "the system refused ({problem}). What was already saved is safe."
unforeseen:
  pt-BR: "erro inesperado ({problem}): um defeito do Câmbio, ou registros danificados. O que já foi gravado não foi alterado."
  en: "unexpected error ({problem}): a fault in Câmbio, or damaged records. What was already saved is unchanged."
details_in: {pt-BR: "Detalhes em {path}", en: "Details are in {path}"}
long_line: {pt-BR: "a linha passa do limite de {limit} MB", en: "the line is over the limit of {limit} MB"}
