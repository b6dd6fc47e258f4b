<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
  <context>
    <name>lexgui</name>
    <message>
      <location filename="../../lexgui/cli/analyze.py" />
      <source>{0}: there is no such file. To analyse text, pipe it to: lexgui analyze -</source>
      <translation>{0}：文件不存在。要直接分析文本，请通过管道传给 lexgui analyze -</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/display.py" />
      <source>The window needs {0}. On Debian or Ubuntu: sudo apt install {1}</source>
      <translation>打开窗口需要 {0}。在 Debian 或 Ubuntu 上请运行：sudo apt install {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/display.py" />
      <source>There is no display to open the window on. Run lexgui on a desktop or with ssh -X; the commands in lexgui --help need none</source>
      <translation>没有图形界面，无法打开窗口。请在桌面环境中或通过 ssh -X 运行；lexgui --help 列出的命令不需要图形界面</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/evaluate.py" />
      <source>{0} has no words, tags or entities to score against. If it has, name its format with --from</source>
      <translation>{0} 中没有可供评测的分词、词性或实体。如果确实有，请用 --from 指明格式</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/evaluate.py" />
      <source>The corpus has another tag set than the model, so the tag scores mean little.</source>
      <translation>语料与模型的词性标记集不同，词性得分参考意义不大。</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/recover.py" />
      <source>Wrote {0}</source>
      <translation>已写入 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/render.py" />
      <source>The text has {0:,} characters, and a figure holds {1:,}: split it</source>
      <translation>文本有 {0:,} 个字，一张图最多容纳 {1:,} 个：请拆开</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/text_argument.py" />
      <source>The text has {0:,} characters, and this command takes {1:,}. Use lexgui analyze</source>
      <translation>文本有 {0:,} 个字，此命令最多接受 {1:,} 个。请改用 lexgui analyze</translation>
    </message>
    <message>
      <location filename="../../lexgui/cli/writing_flags.py" />
      <source>--split writes several files. Name the first part of their names with -o</source>
      <translation>--split 会写出多个文件。请用 -o 指定文件名的前缀</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/assessment.py" />
      <source>Scoring</source>
      <translation>正在评测</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/holding_out.py" />
      <source>by document</source>
      <translation>按文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/holding_out.py" />
      <source>by paragraph</source>
      <translation>按段落</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/holding_out.py" />
      <source>by sentence</source>
      <translation>按句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/holding_out.py" />
      <source>Sentences held out {0}: {1:,}</source>
      <translation>{0}留出 {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/holding_out.py" />
      <source>Not scored, since the training has the same text: {0:,}</source>
      <translation>{0:,} 句与训练数据重复，未参与评测</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/impact.py" />
      <source>Compared {0:,} of {1:,} sentences</source>
      <translation>已比较 {0:,} / {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/improving.py" />
      <source>Retraining on the checked sentences</source>
      <translation>正在用已核对的句子重新训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/preannotation.py" />
      <source>Analysed {0:,} of {1:,} sentences</source>
      <translation>已分析 {0:,} / {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>No sentence has any of the layers to train ({0})</source>
      <translation>没有句子带有要训练的标注层（{0}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>A model trained earlier may have seen the sentences held out.</source>
      <translation>留出的句子可能已用于此前的训练。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>These sentences have no words, tags or entities to score against</source>
      <translation>这些句子没有可供评测的分词、词性或实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>Sentences: {0:,}</source>
      <translation>句数：{0:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>A model that was trained on these sentences scores too well.</source>
      <translation>如果模型用这些句子训练过，得分会偏高。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>Reading {0}</source>
      <translation>正在读取 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>Only {0:,} of {1:,} sentences are scored</source>
      <translation>共 {1:,} 句，只评测了其中 {0:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/retraining.py" />
      <source>{0} has another tag set than these sentences, so its tag scores mean little.</source>
      <translation>{0} 与这些句子的词性标记集不同，词性得分参考意义不大。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>{0} has no checked sentences. Check some, or take them all (--all)</source>
      <translation>{0} 中没有已核对的句子。请先核对一些，或使用全部句子（--all）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>{0} names a project, which may not be replaced. Choose another</source>
      <translation>{0} 是项目文件，不能覆盖。请另选文件名</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>{0} is also the input, and would be lost. Choose another</source>
      <translation>{0} 同时也是输入文件，会被覆盖。请另选文件名</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>Sentences that trained words: {0:,}; tags: {1:,}; entities: {2:,}</source>
      <translation>参与训练的句数：分词 {0:,}，词性 {1:,}，实体 {2:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>Sentences with nothing to learn from: {0:,}</source>
      <translation>{0:,} 句没有可供学习的标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>The model has a dependency parser.</source>
      <translation>模型带有依存句法分析器。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>Sentences left out because they have no annotation: {0:,}</source>
      <translation>{0:,} 句没有标注，已略去</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/sources.py" />
      <source>The corpus has no brackets, so an organisation of several words counts as an error in it.</source>
      <translation>语料中没有方括号，因此由多个词组成的机构名会被算作错误。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/adapting/updates.py" />
      <source>Learning from checked sentences: {0:,} of {1:,}</source>
      <translation>正在学习已核对的句子：{0:,} / {1:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/editing/relabelling.py" />
      <source>Read {0:,} of {1:,} sentences</source>
      <translation>已读 {0:,} 句，共 {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/editing/retyping.py" />
      <source>A sentence cannot be empty. Type its text, or cancel</source>
      <translation>句子不能为空。请输入文本，或取消</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/editing/stretches.py" />
      <source>Cut</source>
      <translation>切分</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/editing/stretches.py" />
      <source>Tag</source>
      <translation>词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/editing/stretches.py" />
      <source>Entity</source>
      <translation>实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/bio.py" />
      <source>Sentences whose word cuts were left out, as the tags mark entities</source>
      <translation>未写出分词的句子（标签已用于实体）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/brat.py" />
      <source>Documents whose own fields, such as an id, were left out</source>
      <translation>未写出自带字段（如编号）的文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/brat.py" />
      <source>relations, events, attributes and notes that were left out</source>
      <translation>略去的关系、事件、属性和备注</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/brat.py" />
      <source>discontinuous entities that were read as one entity a fragment</source>
      <translation>按片段分别读入的不连续实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/brat.py" />
      <source>{0}: brat needs NAME.txt and NAME.ann side by side</source>
      <translation>{0}：brat 格式要求同名的 .txt 和 .ann 文件放在一起</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/brat.py" />
      <source>{0!r} is not like T1, PER 0 3 and the text, between tabs</source>
      <translation>{0!r} 不符合格式：应为以制表符分隔的 T1、PER 0 3 和实体文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/brat.py" />
      <source>the offsets of {0!r} point at {1!r}</source>
      <translation>{0!r} 的偏移量指向的是 {1!r}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/conllu.py" />
      <source>{0!r} is not an id and nine more columns</source>
      <translation>{0!r} 不是“编号加另外九列”</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/conllu.py" />
      <source>the word's id is {0}, where {1} is due</source>
      <translation>词的编号是 {0}，应为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/conllu.py" />
      <source>sentences whose words do not spell their # text, and replace it</source>
      <translation>词序列与 # text 不符、以词序列为准的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/conllu.py" />
      <source>the head {0!r} is no word of the sentence</source>
      <translation>中心词 {0!r} 不在本句中</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/conllu_writer.py" />
      <source>Sentences whose ranges, empty nodes and DEPS were left out, as their words changed</source>
      <translation>未写出范围行、空节点和 DEPS 的句子（分词已改变）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/conllu_writer.py" />
      <source>Dependencies left out, as their words are gone</source>
      <translation>未写出的依存关系（所连的词已不存在）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/detection.py" />
      <source>{0} looks marked up, and fits no format that lexgui reads: it has {1}.</source>
      <translation>{0} 似乎带有标记，但不符合 lexgui 能读取的任何格式：其中有{1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/detection.py" />
      <source>Convert it, name its format with --from, or take it as it stands with --from text</source>
      <translation>请先转换，或用 --from 指定格式，或用 --from text 按原样读入</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/entity_table.py" />
      <source>Cells that would have been formulas, and now start with an apostrophe</source>
      <translation>开头加了单引号的单元格（以免被当作公式）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/entity_table.py" />
      <source>Cells that were cut to the length that Excel allows</source>
      <translation>按 Excel 的长度上限截短的单元格</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/entity_table.py" />
      <source>An Excel file cannot be printed. Name a file with -o</source>
      <translation>Excel 文件不能输出到终端。请用 -o 指定文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/entity_table.py" />
      <source>An Excel sheet holds {0:,} rows at most. Export as CSV</source>
      <translation>Excel 工作表最多容纳 {0:,} 行。请导出为 CSV</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/hanlp.py" />
      <source>Tokens in a role that HanLP's matrix lacks, which were counted as A</source>
      <translation>角色不在 HanLP 转移矩阵中而计为 A 的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jieba.py" />
      <source>Tags left out, as jieba takes only letters for a tag</source>
      <translation>未写出的词性（jieba 只接受纯字母的词性）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jieba.py" />
      <source>This is a word list, so each entry became a sentence of one word. To analyse with it, use --user-dict.</source>
      <translation>这是词表，每个词条读作只有一个词的句子。如要用于分析，请用 --user-dict。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>the JSON is nested more than {0} deep</source>
      <translation>JSON 嵌套超过 {0} 层</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>it holds half a character; if its bytes are at fault, name its --encoding</source>
      <translation>含有不完整的字符；如果是编码问题，请用 --encoding 指明</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>{0} should be an object with {1!r}</source>
      <translation>{0} 应为含有 {1!r} 的对象</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>the key {0!r} is missing</source>
      <translation>缺少键 {0!r}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>{0!r} cannot be {1}</source>
      <translation>{0!r} 的值不能是 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>{0}, line {1}: {2}. Correct it</source>
      <translation>{0} 第 {1} 行：{2}。请改正</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>this is not valid JSON ({0})</source>
      <translation>这不是有效的 JSON（{0}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/json_objects.py" />
      <source>the JSON is nested too deeply, or holds too long a number</source>
      <translation>JSON 嵌套过深，或含有过长的数字</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>it was written by a newer lexgui; upgrade to read it</source>
      <translation>该文件由较新版本的 lexgui 生成，请先升级</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>the words do not spell the text</source>
      <translation>各词连起来与原文不符</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>the word {0!r} overlaps the one before</source>
      <translation>词 {0!r} 与前一个词重叠</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>entities are nested more than {0} deep</source>
      <translation>实体嵌套超过 {0} 层</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>{0} to {1} is {2!r}, not {3!r}</source>
      <translation>位置 {0} 到 {1} 是 {2!r}，不是 {3!r}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>{0!r} is not one of {1}</source>
      <translation>{0!r} 不在可选值之中：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>{0!r} is not a JSON object</source>
      <translation>{0!r} 不是 JSON 对象</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>The field {0!r} looks like annotation, and was not read as such.</source>
      <translation>字段 {0!r} 似乎是标注，但未作为标注读入。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/jsonl.py" />
      <source>its sentences overlap, or leave out a word or an entity</source>
      <translation>其中的句子相互重叠，或遗漏了词或实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/label_studio.py" />
      <source>annotated tasks whose predictions were left out</source>
      <translation>已有人工标注、因而未读入预测结果的任务</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/label_studio.py" />
      <source>tasks with several annotations, of which the last was read</source>
      <translation>有多份标注、只读入最后一份的任务</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/label_studio.py" />
      <source>results other than labelled spans that were left out</source>
      <translation>略去的非片段标注结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/markup.py" />
      <source>entities that YEDDA had only recommended</source>
      <translation>YEDDA 仅作推荐的实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/markup.py" />
      <source>{0} does not begin with marked entities, such as [@北京#LOC*]</source>
      <translation>{0} 的开头没有 [@北京#LOC*] 之类的实体标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/markup.py" />
      <source>{0!r} closes no entity</source>
      <translation>{0!r} 没有对应的开始标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/markup.py" />
      <source>{0!r} is never closed</source>
      <translation>{0!r} 没有结束标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/parsing.py" />
      <source>entities with a blank at an edge, which was trimmed</source>
      <translation>已去掉首尾空白的实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/parsing.py" />
      <source>entities of blanks alone, which were left out</source>
      <translation>只含空白而被略去的实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/parsing.py" />
      <source>no blank line ends the sentence within {0:,} lines</source>
      <translation>连续 {0:,} 行都没有表示句子结束的空行</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/parsing.py" />
      <source>the text is longer than {0:,} characters</source>
      <translation>文本超过 {0:,} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/parsing.py" />
      <source>{0} to {1} is no span of a text of {2} characters</source>
      <translation>文本共 {2} 个字，{0} 到 {1} 不是其中的有效范围</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/parsing.py" />
      <source>the entity {0!r} has no type</source>
      <translation>实体 {0!r} 没有类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>Entities left out, as this format has no bracket for TIME, NUM or lower-case types</source>
      <translation>未写出的实体（该格式无法表示 TIME、NUM 或小写类型）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>Words that are no entities, but will be read as such for their tags nr, ns or nt</source>
      <translation>会被误读为实体的词（词性为 nr、ns 或 nt）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>Sentences in whose words [ and ] became full-width</source>
      <translation>词中的 [ 和 ] 改为全角的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>a [ is never closed by a ] and a tag</source>
      <translation>有一个 [ 缺少配对的 ] 和标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>{0!r} is not word/tag</source>
      <translation>{0!r} 不是“词/词性”的形式</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>brackets are nested more than {0} deep</source>
      <translation>方括号嵌套超过 {0} 层</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/pku.py" />
      <source>the ] in {0!r} closes no [, or has no tag</source>
      <translation>{0!r} 中的 ] 没有配对的 [，或缺少标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>lexgui JSON lines (keeps everything)</source>
      <translation>lexgui JSON Lines（保留全部信息）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>PKU word/tag corpus</source>
      <translation>北大“词/词性”语料</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>CoNLL-U</source>
      <translation>CoNLL-U</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>BIO tags</source>
      <translation>BIO 标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>BMES tags</source>
      <translation>BMES 标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Words between spaces</source>
      <translation>空格分词文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Role-tagged corpus</source>
      <translation>角色标注语料</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>brat standoff</source>
      <translation>brat 分离式标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>doccano JSON lines</source>
      <translation>doccano JSON Lines</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Label Studio JSON</source>
      <translation>Label Studio JSON</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>CLUENER JSON lines</source>
      <translation>CLUENER JSON Lines</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Hugging Face tokens and ner_tags</source>
      <translation>Hugging Face 的 tokens 与 ner_tags</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Raw text</source>
      <translation>生语料（纯文本）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Other JSON, with spans or tokens</source>
      <translation>其他 JSON（含实体区间或词序列）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Table (CSV, TSV, Excel)</source>
      <translation>表格（CSV、TSV、Excel）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>A token and its tags on each line</source>
      <translation>每行一个字词及其标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>WebAnno TSV 3</source>
      <translation>WebAnno TSV 3</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Tags after tokens, as in 北京_ns</source>
      <translation>词后带标签，如 北京_ns</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Entities marked in the text (Boson, YEDDA)</source>
      <translation>文中标记实体（Boson、YEDDA）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Spans between ||| (CHIP)</source>
      <translation>以 ||| 分隔的实体区间（CHIP）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Entities in context (CSV)</source>
      <translation>实体及其上下文（CSV）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>Entities in context (Excel)</source>
      <translation>实体及其上下文（Excel）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>jieba user dictionary</source>
      <translation>jieba 用户词典</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>HanLP role dictionary</source>
      <translation>HanLP 角色词典</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/registry.py" />
      <source>The format cannot be {0!r}: choose from {1}</source>
      <translation>格式不能是 {0!r}：请从 {1} 中选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/roles.py" />
      <source>the sentence lacks a valid # text or # entities line</source>
      <translation>该句缺少有效的 # text 或 # entities 行</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/roles.py" />
      <source>{0!r} is not a token and a person role, such as 孙/B</source>
      <translation>{0!r} 不是“字词/人名角色”的形式，如 孙/B</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/source.py" />
      <source>{0} {1}</source>
      <translation>{0}{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/json_shapes.py" />
      <source>These lists of records were read as one: {0}</source>
      <translation>以下几组记录已合并读入：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>No span quotes its text, so each end was taken to lie after the last character (exclusive).</source>
      <translation>实体都没有附原文，因此假定终点在末字之后（不含终点）。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>If entities lack that character, use --ends inclusive.</source>
      <translation>若实体少了末字，请用 --ends inclusive。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>No span quotes its text, so each end was taken to be the last character (inclusive).</source>
      <translation>实体都没有附原文，因此假定终点即末字（含终点）。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>If entities have one too many, use --ends exclusive.</source>
      <translation>若实体多了一个字，请用 --ends exclusive。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>Nothing settles what the offsets count, so characters were assumed.</source>
      <translation>无法确定位置的计数单位，已假定为字符。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>Nothing settles what the offsets count, so UTF-16 units were assumed.</source>
      <translation>无法确定位置的计数单位，已假定为 UTF-16 码元。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>Nothing settles what the offsets count, so tokens were assumed.</source>
      <translation>无法确定位置的计数单位，已假定为字词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>entities without offsets, which were marked wherever their text occurs</source>
      <translation>没有位置信息、按字串匹配标出的实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>the entity {0!r} is not in the text</source>
      <translation>实体 {0!r} 不在文本中</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/offsets.py" />
      <source>If entities are displaced, use --offsets.</source>
      <translation>若实体错位，请用 --offsets。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>records that their annotator rejected or ignored, whose spans were left out</source>
      <translation>未读入实体的记录（已被标注者否决或忽略）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>records without text that were left out</source>
      <translation>没有文本而被略去的记录</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>{0}: no field holds text or tokens. The fields are: {1}</source>
      <translation>{0}：没有哪个字段含有文本或词序列。现有字段：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>The text was read from {0!r}, though {1!r} holds text too.</source>
      <translation>文本取自 {0!r}，但 {1!r} 中也有文本。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>To choose, use --text-field.</source>
      <translation>可用 --text-field 选择。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>{0} has no field {1!r}. It has: {2}</source>
      <translation>{0} 没有字段 {1!r}。现有字段：{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/records.py" />
      <source>{0} in {1!r} is not a span with a type</source>
      <translation>{1!r} 中的 {0} 不是带类型的区间</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/tables.py" />
      <source>The row {0!r} above the table was left out.</source>
      <translation>已略去表格上方的一行 {0!r}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/tables.py" />
      <source>The table has no header. Its other columns were kept as numbered fields.</source>
      <translation>表格没有表头。其余各列已按序编号，保存为字段。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/tables.py" />
      <source>the row has {0} cells, and the table {1} columns</source>
      <translation>此行有 {0} 个单元格，而表格有 {1} 列</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/tables.py" />
      <source>{0}, line {1}: a quoted cell is not closed by a " where it ends. Correct it</source>
      <translation>{0} 第 {1} 行：带引号的单元格末尾缺少 "。请改正</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/tables.py" />
      <source>the cell {0!r} is not valid JSON</source>
      <translation>单元格 {0!r} 不是有效的 JSON</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/token_lists.py" />
      <source>there are {0} tokens, but {1} tags</source>
      <translation>有 {0} 个字词，却有 {1} 个标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/token_lists.py" />
      <source>{0}: the tags in {1!r} are numbers, and need names.</source>
      <translation>{0}：{1!r} 中的标签是数字，需要给出名称。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/token_lists.py" />
      <source>Give them in order, as in --tag-names O,B-PER,I-PER</source>
      <translation>请按顺序给出，如 --tag-names O,B-PER,I-PER</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/spans/token_lists.py" />
      <source>The tags are numbers, and were named after {0}.</source>
      <translation>标签是数字，其名称取自 {0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>texts that look marked up, and were read as they stand</source>
      <translation>似乎带有标记、但按原样读入的文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>XML or HTML tags</source>
      <translation>XML 或 HTML 标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>lists or objects that are not valid JSON</source>
      <translation>不符合 JSON 语法的列表或对象</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>tags or labels within the text</source>
      <translation>夹在文中的词性或标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>rows of tags</source>
      <translation>成行的标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>subtitle times</source>
      <translation>字幕时间</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>offsets and labels</source>
      <translation>位置和标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>columns</source>
      <translation>分列的内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>a separator between words</source>
      <translation>词间分隔符</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/suspicion.py" />
      <source>{0}, as in {1!r}</source>
      <translation>{0}，如 {1!r}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/text.py" />
      <source>The lines seem to be broken at a fixed width, as in a PDF, which cuts sentences in two.</source>
      <translation>各行似乎按固定宽度折断（如 PDF 中的文本），句子会因此被截断。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/text.py" />
      <source>To rejoin them, use --rejoin-lines.</source>
      <translation>如要重新接合，请用 --rejoin-lines。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/columns.py" />
      <source>{0} has no column {1} of tags such as B-PER</source>
      <translation>{0} 的第 {1} 列不是 B-PER 之类的标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/columns.py" />
      <source>Column {0} was not read. It holds values such as {1!r}.</source>
      <translation>第 {0} 列未读入，其中的值如 {1!r}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/columns.py" />
      <source>{0!r} is not a token and its tags, as the other rows are</source>
      <translation>{0!r} 与其他行不同，不是“字词加标签”的形式</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/inline.py" />
      <source>{0} does not begin with tagged tokens, such as 北京_ns</source>
      <translation>{0} 的开头没有 北京_ns 之类带标签的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/inline.py" />
      <source>{0!r} is not tagged as the other tokens are</source>
      <translation>{0!r} 的标注方式与其他词不同</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/rows.py" />
      <source>{0!r} is not a tag such as B-PER</source>
      <translation>{0!r} 不是 B-PER 之类的标签</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/span_tags.py" />
      <source>broken tag sequences that were repaired</source>
      <translation>已修复的不合法标签序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/tokens/webanno.py" />
      <source>{0!r} is not a row of WebAnno TSV 3</source>
      <translation>{0!r} 不是 WebAnno TSV 3 的数据行</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/word_lists.py" />
      <source>{0}, line {1}: {2}</source>
      <translation>{0} 第 {1} 行：{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/word_lists.py" />
      <source>the count {0} is not a whole number. Write: word count tag</source>
      <translation>词频 {0} 不是整数。正确写法：词 词频 词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/word_lists.py" />
      <source>{0!r} is not an entry. Write: word count tag</source>
      <translation>{0!r} 不是有效的词条。正确写法：词 词频 词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/word_lists.py" />
      <source>{0} holds no knowledge list. Name the files: {1}</source>
      <translation>{0} 中没有知识表。文件应命名为：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/word_lists.py" />
      <source>{0} is not a knowledge list. Name it one of: {1}</source>
      <translation>{0} 不是知识表。文件名应为以下之一：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/writer.py" />
      <source>Sentences in which blanks or line breaks were dropped or changed</source>
      <translation>空白或换行被删去或改动的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/writer.py" />
      <source>Entities left out, as this format cannot put one inside or across another</source>
      <translation>未写出的实体（该格式不支持嵌套或交叉）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/writer.py" />
      <source>Entities left out, as they begin or end within a word</source>
      <translation>未写出的实体（边界在词的内部）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/writer.py" />
      <source>Tags and types in which _ replaces a character that this format forbids</source>
      <translation>含有禁用字符、已用 _ 代替的词性和类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/formats/writer.py" />
      <source>Words cut in two at a blank within them</source>
      <translation>在内部空格处被切开的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/decoding.py" />
      <source>Standard input is closed. Name a file</source>
      <translation>标准输入已关闭。请指定文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/decoding.py" />
      <source>some bytes are not {0}; if the file is not, name its --encoding</source>
      <translation>有些字节不是 {0} 编码；如果文件用的是别的编码，请用 --encoding 指明</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/decoding.py" />
      <source>the line is longer than {0:,} characters</source>
      <translation>该行超过 {0:,} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>a PDF file</source>
      <translation>PDF 文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>an old or encrypted Word or Excel file</source>
      <translation>旧版或加密的 Word、Excel 文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>a Word (RTF) file</source>
      <translation>Word（RTF）文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>a picture</source>
      <translation>图片</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>There is no encoding {0!r}: give --encoding utf-8, utf-16, gb18030 or big5</source>
      <translation>没有 {0!r} 这种编码：--encoding 可取 utf-8、utf-16、gb18030 或 big5</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>a Word file</source>
      <translation>Word 文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>a spreadsheet or other office file</source>
      <translation>电子表格或其他办公文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>{0} is {1}, not text. Save it as plain text (.txt) first</source>
      <translation>{0} 不是文本文件（{1}）。请先另存为纯文本（.txt）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>{0} is a compressed archive, not text. Unpack it first</source>
      <translation>{0} 是压缩包，不是文本文件。请先解压</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>{0} is a project or database, not text. Use lexgui export first</source>
      <translation>{0} 是项目或数据库，不是文本文件。请先用 lexgui export 导出</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>{0} does not read as text in UTF-8, UTF-16, GB18030 or Big5. If it is text, name its encoding with --encoding</source>
      <translation>{0} 无法按 UTF-8、UTF-16、GB18030 或 Big5 读成文本。如果确是文本，请用 --encoding 指明编码</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/encoding_detection.py" />
      <source>{0} could be in {1} ({2}) or in {3} ({4}). Name its encoding with --encoding</source>
      <translation>{0} 的编码可能是 {1}（{2}），也可能是 {3}（{4}）。请用 --encoding 指明</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>{0}, line {1}: {2}. Correct it, or skip such lines (--skip-malformed)</source>
      <translation>{0} 第 {1} 行：{2}。请改正，或跳过此类行（--skip-malformed）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>the output</source>
      <translation>输出</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>{0}: the disk is full. Free some space, or choose another place</source>
      <translation>{0}：磁盘已满。请腾出空间，或另选位置</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>{0}: no permission; the file or its folder is read-only, private or in use. Change its permissions, or choose another place</source>
      <translation>{0}：没有权限；文件或所在文件夹只读、不可访问或正被占用。请修改权限，或另选位置</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>{0}: there is no such file or folder. Check the path</source>
      <translation>{0}：文件或文件夹不存在。请检查路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>{0} is a folder. Name a file</source>
      <translation>{0} 是文件夹。请指定文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>{0}: {1}</source>
      <translation>{0}：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/file_errors.py" />
      <source>The system reports: {0}</source>
      <translation>系统报告：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/office.py" />
      <source>{0} unpacks to {1:,} MB. The limit is {2} MB, and {3} times the file's size. Save it as plain text or CSV</source>
      <translation>{0} 解压后有 {1:,} MB。上限为 {2} MB，且不超过文件大小的 {3} 倍。请另存为纯文本或 CSV</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/office.py" />
      <source>{0} is a damaged Word or Excel file. Open it there, and save it again</source>
      <translation>{0} 是已损坏的 Word 或 Excel 文件。请在原程序中打开并重新保存</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/office.py" />
      <source>Footnotes and endnotes were not read.</source>
      <translation>脚注和尾注未读入。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/office.py" />
      <source>Only the sheet {0} was read. To read another ({1}), save it as a file of its own.</source>
      <translation>只读入了工作表 {0}。如要读入其他工作表（{1}），请将其另存为单独的文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/io/office.py" />
      <source>{0} has more than {1:,} columns. Delete some</source>
      <translation>{0} 超过 {1:,} 列。请删去一些</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/appending.py" />
      <source>Import {0:,} sentences</source>
      <translation>导入 {0:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/appending.py" />
      <source>An import into {0} is under way. Wait for it to end, and try again</source>
      <translation>正在向 {0} 导入。请等导入结束后再试</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/database.py" />
      <source>{0} is damaged, or is not a lexgui project. `lexgui recover` saves what can be read</source>
      <translation>{0} 已损坏，或不是 lexgui 项目。可用 lexgui recover 抢救仍可读取的内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/database.py" />
      <source>The process that writes {0} was ended. Look at your last change, and try again</source>
      <translation>负责写入 {0} 的进程已被终止。请核对最近一次修改，然后重试</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/database.py" />
      <source>{0}: the disk is full, failing or unplugged. Free some space, or check the drive</source>
      <translation>{0}：磁盘已满、出现故障或已被拔出。请腾出空间，或检查磁盘</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/database.py" />
      <source>{0} is held by another program. Close that, and try again</source>
      <translation>{0} 正被其他程序占用。请关闭该程序后再试</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/database.py" />
      <source>This Python's SQLite lacks FTS5, which projects need. Use another build</source>
      <translation>此 Python 的 SQLite 缺少项目所需的 FTS5。请换用其他 Python 版本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/database.py" />
      <source>The text holds half a character ({0}), which cannot be stored. Remove it</source>
      <translation>文本含有不完整的字符（{0}），无法保存。请将其删除</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/journal.py" />
      <source>{0} does not hold that sentence any more. Choose another</source>
      <translation>{0} 中已没有该句。请另选一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/journal.py" />
      <source>A sentence has been edited since this change was worked out. Nothing was changed; try again</source>
      <translation>改动尚未应用时，有句子又被编辑过。本次未作任何改动，请重试</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/project.py" />
      <source>{0}: there is no such project. Check the path</source>
      <translation>{0}：项目不存在。请检查路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/project.py" />
      <source>{0} is open in another lexgui. Close it there, or work on a copy</source>
      <translation>{0} 已在另一个 lexgui 中打开。请先在那边关闭，或使用副本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/repeats.py" />
      <source>Importing</source>
      <translation>正在导入</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/reshaping.py" />
      <source>Only sentences that follow each other in one document can be joined</source>
      <translation>只有同一文档中前后相邻的句子才能合并</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/schema.py" />
      <source>{0} is in use. Choose another name</source>
      <translation>{0} 正在使用中。请换一个名称</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/project/schema.py" />
      <source>{0} was made by a newer lexgui (project version {1}; this one reads up to {2}). Upgrade lexgui</source>
      <translation>{0} 由更新版本的 lexgui 创建（项目版本 {1}，本程序最高支持 {2}）。请升级 lexgui</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/places.py" />
      <source>{0} is on a network share, where an open project can be damaged. Use Save project as to work on a local disk, and copy it back when it is closed</source>
      <translation>{0} 位于网络共享盘上，打开期间可能损坏。请用“项目另存为”存到本地磁盘再工作，关闭后再复制回去</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/places.py" />
      <source>{0} is in a syncing folder ({1}), where an open project can be damaged. Use Save project as to work outside it, or pause syncing while the project is open</source>
      <translation>{0} 位于同步文件夹（{1}）中，打开期间可能损坏。请用“项目另存为”存到别处再工作，或在项目打开期间暂停同步</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>{0} exists, and may hold work. Open it, or choose another name</source>
      <translation>{0} 已存在，其中可能有标注成果。请直接打开，或另选文件名</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>No sentence can be read in {0}. Restore a backup instead</source>
      <translation>{0} 中没有可读取的句子。请改从备份恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Writing the recovered project</source>
      <translation>正在写入抢救出的项目</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Sentences saved: {0:,}, of which checked: {1:,}</source>
      <translation>已救回 {0:,} 句，其中已核对 {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Sentences lost: {0:,}</source>
      <translation>丢失 {0:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Sentences rebuilt from their history: {0:,}</source>
      <translation>根据修改历史重建 {0:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Sentences whose paragraph is no longer known: {0:,}</source>
      <translation>{0:,} 句的所属段落已无法确定</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Documents whose names are lost: {0:,}</source>
      <translation>{0:,} 篇文档的名称已丢失</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Part of the undo history is lost</source>
      <translation>部分撤销记录已丢失</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Some settings may be lost: look at the scheme, the dictionary and the model</source>
      <translation>部分设置可能已丢失：请检查标注方案、词典和模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>The count of sentences is lost, so some may be missing</source>
      <translation>句子总数的记录已丢失，可能有句子缺失</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Nothing that was stored in the file is lost</source>
      <translation>文件中保存的内容均未丢失</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Lost in {0}, after “{1}”: {2:,}</source>
      <translation>{0} 中“{1}”之后丢失 {2:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/recovery/recover.py" />
      <source>Lost at the start of {0}: {1:,}</source>
      <translation>{0} 开头丢失 {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/file.py" />
      <source>{0} is not a scheme in TOML: {1}</source>
      <translation>{0} 不是 TOML 格式的标注方案：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/file.py" />
      <source>{0} must be text in quotation marks</source>
      <translation>{0} 必须是加引号的文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/file.py" />
      <source>The file holds no scheme</source>
      <translation>文件中没有标注方案</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/file.py" />
      <source>{0} must be a table, as in [types.DRUG]</source>
      <translation>{0} 必须是一个表，如 [types.DRUG]</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/file.py" />
      <source>{0} must be a list of names in quotation marks</source>
      <translation>{0} 必须是名称列表，每个名称都要加引号</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/file.py" />
      <source>“{0}” is not known here: choose from {1}</source>
      <translation>此处无法识别“{0}”：请从 {1} 中选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/labels.py" />
      <source>“{0}” cannot be a tag: use 1 to 24 characters, without spaces or / [ ] | =</source>
      <translation>“{0}”不能用作词性标记：请用 1 至 24 个字符，不含空格和 / [ ] | =</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/labels.py" />
      <source>“{0}” cannot be an entity type: use one line, without spaces at its ends</source>
      <translation>“{0}”不能用作实体类型：只能占一行，首尾不能有空格</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/labels.py" />
      <source>{0} stands twice in the scheme</source>
      <translation>{0} 在标注方案中出现了两次</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/labels.py" />
      <source>The colour of {0} is “{1}”. Write it as #rrggbb</source>
      <translation>{0} 的颜色是“{1}”，请写成 #rrggbb 的形式</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/labels.py" />
      <source>The key of {0} is “{1}”. Use a digit, a letter, or Shift+ and a letter</source>
      <translation>{0} 的按键是“{1}”，请用数字、字母，或 Shift+字母</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/scheme/labels.py" />
      <source>{0} and {1} both have the key {2}</source>
      <translation>{0} 和 {1} 的按键都是 {2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/bulk_correction.py" />
      <source>One word, with the tag</source>
      <translation>合为一个词，词性为</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/bulk_correction.py" />
      <source>Cut into the words</source>
      <translation>切分为</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/bulk_correction.py" />
      <source>An entity of type</source>
      <translation>标为实体，类型为</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/bulk_correction.py" />
      <source>Not an entity</source>
      <translation>不是实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/bulk_correction.py" />
      <source>Corrected {0:,} of {1:,} sentences</source>
      <translation>已校正 {0:,} / {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/consistency.py" />
      <source>Comparing readings</source>
      <translation>正在比较各种标法</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/ordering.py" />
      <source>In corpus order</source>
      <translation>按语料顺序</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/ordering.py" />
      <source>By the text before</source>
      <translation>按上文</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/ordering.py" />
      <source>By the match</source>
      <translation>按匹配内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/ordering.py" />
      <source>By the text after</source>
      <translation>按下文</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/patterns.py" />
      <source>The expression repeats too many times. Use smaller counts, or + and *</source>
      <translation>表达式的重复次数过多。请减小次数，或改用 + 和 *</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/patterns.py" />
      <source>This is not a regular expression: {0}</source>
      <translation>这不是有效的正则表达式：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/patterns.py" />
      <source>The expression ran away on “{0}…”. Avoid a repeat within a repeat, as in (.+)+</source>
      <translation>表达式匹配“{0}…”时耗时过长。请避免 (.+)+ 这样的嵌套重复</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/search.py" />
      <source>Text</source>
      <translation>文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/search.py" />
      <source>Word</source>
      <translation>词</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/search/search.py" />
      <source>Regular expression</source>
      <translation>正则表达式</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/adjudication.py" />
      <source>Merged. Sentences changed: {0:,}; of these checked: {1:,}, flagged: {2:,}</source>
      <translation>已合并。共改动 {0:,} 句，其中已核对 {1:,} 句，待议 {2:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/adjudication.py" />
      <source>Sentences that still have open rows: {0:,}</source>
      <translation>还有 {0:,} 句的分歧未裁定</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/adjudication.py" />
      <source>Merging</source>
      <translation>正在合并</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/handing_out.py" />
      <source>Handing out</source>
      <translation>正在分发</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/handing_out.py" />
      <source>{0}: documents {1:,}, sentences {2:,}</source>
      <translation>{0}：{1:,} 篇文档，{2:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/handing_out.py" />
      <source>Send {0} with each, to be kept in the same folder</source>
      <translation>请将 {0} 随每个文件一同发送，并放在同一文件夹中</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/handing_out.py" />
      <source>{0} is another model of the same name. Choose another folder</source>
      <translation>{0} 是同名的另一个模型。请换一个文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/second_opinions.py" />
      <source>{0} marks no entity in any sentence of this project. Is it of the same text?</source>
      <translation>{0} 没有为本项目的任何句子标出实体。请确认它标注的是同一批文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/second_opinions.py" />
      <source>{0} has an opinion on {1:,} sentences. Sentences in dispute: {2:,}</source>
      <translation>{0} 为 {1:,} 句提供了参考结果。有分歧的共 {2:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/second_opinions.py" />
      <source>Its sentences that this project lacks: {0:,}</source>
      <translation>其中 {0:,} 句在本项目中不存在</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/second_opinions.py" />
      <source>Its type {0} is taken as {1}</source>
      <translation>其类型 {0} 按 {1} 处理</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/second_opinions.py" />
      <source>Its types that the scheme lacks: {0}</source>
      <translation>其中不在标注方案内的类型：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/team/sweep.py" />
      <source>Comparing annotations</source>
      <translation>正在比较标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/corpus_split.py" />
      <source>A split needs proportions of zero or more, such as 8:1:1</source>
      <translation>划分比例不能为负，如 8:1:1</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/corpus_split.py" />
      <source>There are fewer documents than parts, so the split is by paragraph.</source>
      <translation>文档数少于要划分的份数，因此改按段落划分。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/corpus_split.py" />
      <source>Sentences that also occur in another part, since documents stay whole: {0:,}</source>
      <translation>为保持文档完整，有 {0:,} 句同时出现在不同部分</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/corpus_split.py" />
      <source>Sentences moved out of their document's part, to join an identical one: {0:,}</source>
      <translation>为使相同的句子归入同一部分，有 {0:,} 句与所在文档分开</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/counts.py" />
      <source>Documents: {0:,}. Sentences: {1:,}. Words: {2:,}. Entities: {3:,}.</source>
      <translation>共 {0:,} 篇文档，{1:,} 句，{2:,} 个词，{3:,} 个实体。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/counts.py" />
      <source>Documents: {0:,}. Sentences: {1:,}. Words: {2:,}. Entities: {3:,} ({4}).</source>
      <translation>共 {0:,} 篇文档，{1:,} 句，{2:,} 个词，{3:,} 个实体（{4}）。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_files.py" />
      <source>{0} is a file, and this format needs a folder. Choose another</source>
      <translation>{0} 是文件，而此格式需要文件夹。请另选位置</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>word cuts</source>
      <translation>分词</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>part-of-speech tags</source>
      <translation>词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>entities</source>
      <translation>实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>dependencies</source>
      <translation>依存关系</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>the record of which decisions were yours</source>
      <translation>固定项</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>notes</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>flags</source>
      <translation>待议标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>In {0}: {1}</source>
      <translation>{0}：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>This format needs words, so the model supplied them. Sentences: {0:,}</source>
      <translation>该格式需要分词，已由模型切分 {0:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>Left out, as this format has no place for {0}: {1:,}</source>
      <translation>此格式无法保存{0}，已略去：{1:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/export_report.py" />
      <source>{0}: {1:,}</source>
      <translation>{0}：{1:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/exporting.py" />
      <source>Delete nr.txt.bin where you put these files, or HanLP will ignore them.</source>
      <translation>请删除目标目录中的 nr.txt.bin，否则 HanLP 不会读取这些文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/exporting.py" />
      <source>{0} is written as several files. Name a folder with -o</source>
      <translation>{0} 格式会写出多个文件。请用 -o 指定文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/exporting.py" />
      <source>{0} holds sentences. Whole documents can be written as {1}</source>
      <translation>{0} 以句子为单位。整篇文档可以写成 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/exporting.py" />
      <source>Each document needs its own pair of files. Name a folder, not a file</source>
      <translation>每篇文档需要各自的一对文件。请指定文件夹，而不是文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/exporting.py" />
      <source>Writing {0}</source>
      <translation>正在写入 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/listing.py" />
      <source>The folder {0} holds no files to read</source>
      <translation>文件夹 {0} 中没有可读取的文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/overwriting.py" />
      <source>{0} names a project or one of its files, which may not be replaced. Choose another</source>
      <translation>{0} 是项目或项目的附属文件，不能被替换。请另选一个</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/overwriting.py" />
      <source>{0} is a file that this project was made from, and would be lost. Choose another</source>
      <translation>{0} 是本项目的来源文件，覆盖后将会丢失。请另选一个</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/overwriting.py" />
      <source>{0} is also the input, and would be lost. Choose another, or insist with --force</source>
      <translation>{0} 同时是输入文件，会被覆盖。请另选一个，或用 --force 强制替换</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/overwriting.py" />
      <source>The output is sent to one of the inputs. Send it to another file</source>
      <translation>输出被重定向到了输入文件。请改为其他文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/overwriting.py" />
      <source>This would replace files that lexgui did not write, or that were changed since: {0:,}, such as {1}. Choose another place, or insist with --force</source>
      <translation>这会替换 {0:,} 个并非由 lexgui 写出或写出后被改动过的文件，例如 {1}。请另选位置，或用 --force 强制替换</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>{0} has no sentences. Import some first</source>
      <translation>{0} 中没有句子。请先导入</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>partly checked {0:,}, not begun {1:,}</source>
      <translation>部分核对 {0:,} 篇，尚未开始 {1:,} 篇</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>Documents left out: {0}. To include them, export all (--all).</source>
      <translation>未导出的文档：{0}。如要包含，请导出全部（--all）。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>{0} has no fully checked document ({1}). Finish one, or export all (--all)</source>
      <translation>{0} 没有全部核对完的文档（{1}）。请先核对完一篇，或导出全部（--all）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>{0} has no checked sentences. Check some, or export all sentences (--all)</source>
      <translation>{0} 中没有已核对的句子。请先核对一些，或导出全部句子（--all）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>Sentences left out, as they are not checked: {0:,}. To include them, export all (--all).</source>
      <translation>有 {0:,} 句尚未核对，未导出。如需包含，请导出全部（--all）。</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>Entities left out, as the scheme turns off their type or nesting: {0:,}</source>
      <translation>有 {0:,} 个实体未导出：标注方案关闭了其类型或嵌套</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>Only the layers that the scheme annotates were taken: {0}</source>
      <translation>只取了标注方案所含的层：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_export.py" />
      <source>Sentences that nobody has checked: {0:,}</source>
      <translation>未经核对的句子：{0:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_import.py" />
      <source>Imported. {0}</source>
      <translation>已导入。{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_import.py" />
      <source>These types are now beside the scheme's own, and may mean the same: {0}. If so, merge them in the scheme, or undo and import with {1}</source>
      <translation>以下类型现与标注方案原有的类型并存，含义可能相同：{0}。若确实相同，请在标注方案中合并，或撤销后用 {1} 重新导入</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_import.py" />
      <source>Unchanged documents skipped, as the project has them already: {0:,} (such as {1})</source>
      <translation>已跳过 {0:,} 篇项目中已有且未改动的文档（如 {1}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/project_import.py" />
      <source>Documents numbered because their names were taken: {0:,} ({1} is now {2})</source>
      <translation>因重名而加了编号的文档：{0:,}（{1} 现为 {2}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/reading.py" />
      <source>Skipped {0}, line {1}: {2}</source>
      <translation>已跳过 {0} 第 {1} 行：{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/reading.py" />
      <source>Malformed lines skipped: {0:,}</source>
      <translation>跳过了 {0:,} 个格式有误的行</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/reading.py" />
      <source>{0} holds no sentences</source>
      <translation>{0} 中没有句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/reading.py" />
      <source>Not taken for documents: {0}</source>
      <translation>未作为文档读入：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/reading.py" />
      <source>Note, {0}: {1:,}</source>
      <translation>注意，{0}：{1:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/corpus/transfer/reading.py" />
      <source>{0} and {1:,} more</source>
      <translation>{0} 及另外 {1:,} 个</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/algorithms/smoothing.py" />
      <source>ln(({0} − {1}) / {2})</source>
      <translation>ln(({0} − {1}) / {2})</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/algorithms/smoothing.py" />
      <source>never seen in {0} cases of {1} kinds: escape {2:.2f} + its own {3:.2f}</source>
      <translation>该条件下的 {0} 例（{1} 种）中未出现过：逃逸概率 {2:.2f} + 低阶概率 {3:.2f}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/constraints.py" />
      <source>{0} cannot be {1!r}: choose from {2}</source>
      <translation>{0} 不能是 {1!r}：请从 {2} 中选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/constraints.py" />
      <source>The {0} pin at {1}:{2} lies outside the text, which has {3} characters</source>
      <translation>位于 {1}:{2} 的 {0} 固定项超出了文本范围，文本只有 {3} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/candidates.py" />
      <source>A pinned role says that a token in it is no part of such a name</source>
      <translation>其中有字词的角色已固定为非专名成分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/candidates.py" />
      <source>It would cut a pinned word, a number or another atom</source>
      <translation>会切开已固定的词、数字或其他原子</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/candidates.py" />
      <source>A pin says that it is no entity</source>
      <translation>已固定为“不是实体”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>It is longer than {0} characters</source>
      <translation>长度超过 {0} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>It lies in a run of one character, as 哈哈哈</source>
      <translation>属于同一个字的连续重复，如“哈哈哈”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>A person's name holds only Chinese characters, initials and inner dots</source>
      <translation>人名只能含汉字、首字母缩写和间隔号</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>A place's name holds no punctuation or space</source>
      <translation>地名不能含标点或空格</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>An organisation's name holds no space, loose punctuation or open bracket</source>
      <translation>机构名不能含空格、多余的标点或未闭合的括号</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>A pinned boundary divides it, and not after a surname</source>
      <translation>中间有固定的词边界，且不在姓与名之间</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/exclusion.py" />
      <source>A word in it is pinned with another tag</source>
      <translation>其中有词被固定为别的词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Shape of the name</source>
      <translation>专名的构成方式</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Surname</source>
      <translation>姓氏</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Middle character</source>
      <translation>双名首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Last character</source>
      <translation>末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Transliteration character</source>
      <translation>译名用字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Word before the last</source>
      <translation>非末尾词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>Last word</source>
      <translation>末尾词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>seen {0} times of {1}</source>
      <translation>共 {1} 次，其中 {0} 次如此</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>{0} as a name seen in training</source>
      <translation>“{0}”是训练语料中出现过的专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>{0} is on the list “{1}”</source>
      <translation>“{0}”已收入“{1}”表</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>{0} shortens an organisation named before</source>
      <translation>“{0}”是前文机构名的简称</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>{0} follows from a pinned role</source>
      <translation>“{0}”由固定的角色确定</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>{0} characters, with inner models off</source>
      <translation>内部模型已关闭，按 {0} 个字计分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>A name not seen before</source>
      <translation>未登录专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/inner.py" />
      <source>The names nested inside it</source>
      <translation>内嵌的专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Surnames</source>
      <translation>姓氏</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Titles</source>
      <translation>称谓</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Transliteration characters</source>
      <translation>译名用字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Places</source>
      <translation>地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Place suffixes</source>
      <translation>地名后缀</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Words before a place</source>
      <translation>地名指示词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Place abbreviations</source>
      <translation>地名简称</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Words between coordinated places</source>
      <translation>并列地名连接词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Well-known organisations</source>
      <translation>知名机构</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Organisations newer than the corpora</source>
      <translation>语料之后出现的新机构</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Organisation suffixes</source>
      <translation>机构名后缀</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>Organisation types</source>
      <translation>机构类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/knowledge.py" />
      <source>There is no list named {0}: choose from {1}</source>
      <translation>没有名为 {0} 的表：请从 {1} 中选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>{0} pattern {1}, in role sequence {2} of rough path {3}</source>
      <translation>{0}模式 {1}（第 {3} 条粗分路径的第 {2} 个角色序列）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>{0} pattern {1}</source>
      <translation>{0}模式 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>List “{0}”</source>
      <translation>“{0}”表</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Template {0}</source>
      <translation>模板 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Pool: short for {0}</source>
      <translation>缓存池：“{0}”的简称</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Seen as a name before</source>
      <translation>训练语料中的专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Pinned</source>
      <translation>已固定</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>The learned decoder's own features</source>
      <translation>学习型解码器直接识别</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Number and time patterns</source>
      <translation>数字与时间模式</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>A known name inside an organisation</source>
      <translation>机构名中的已知专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>User dictionary</source>
      <translation>用户词典</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>{0} is no longer suggested, since you mark such names with types of your own</source>
      <translation>你一直用自定义类型标注这类专名，因此不再建议 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Accepted</source>
      <translation>已采纳</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Nested in {0}</source>
      <translation>嵌套在“{0}”中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>The project's scheme leaves it out</source>
      <translation>本项目的标注方案不收此类实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Beaten by {0}</source>
      <translation>得分低于 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/entities/verdicts.py" />
      <source>Beaten by plain text: {0}</source>
      <translation>得分低于普通词序列 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/final_path/bigram.py" />
      <source>never seen here, but its synonym {0} was, {1} times of {2}</source>
      <translation>该搭配未出现过，借用同义词“{0}”的计数：{2} 次中有 {1} 次</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/final_path/bigram.py" />
      <source>Shape {0} in the class {1}</source>
      <translation>{1} 类写作 {0} 形式的概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/role_sets.py" />
      <source>Person</source>
      <translation>人名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/role_sets.py" />
      <source>Transliteration</source>
      <translation>译名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/role_sets.py" />
      <source>Place</source>
      <translation>地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/role_sets.py" />
      <source>Organisation</source>
      <translation>机构名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/tagger.py" />
      <source>ln(({0} + {1:.2g}) / {2}): {3} played {4} {0} times, and {4} was played {2} times</source>
      <translation>ln(({0} + {1:.2g}) / {2})：“{3}”作 {4} 出现 {0} 次，{4} 共出现 {2} 次</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/tagger.py" />
      <source>Emission of {0} as {1}</source>
      <translation>“{0}”作 {1} 的发射概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/tagger.py" />
      <source>{0} of {1} after {2}</source>
      <translation>{2} 出现 {1} 次，其中 {0} 次如此转移</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/roles/tagger.py" />
      <source>Transition {0} → {1}</source>
      <translation>{0} → {1} 的转移概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Relation {0}</source>
      <translation>关系 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Tag {0} as the root</source>
      <translation>根节点的词性为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Word {0} as the root</source>
      <translation>根节点的词为“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>left of {0}/{1}</source>
      <translation>{0}/{1} 左侧</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>right of {0}/{1}</source>
      <translation>{0}/{1} 右侧</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Tag {0} as the nearest modifier {1}</source>
      <translation>{1}最近的修饰语，词性为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Tag {0} as the modifier beyond {1}, {2}</source>
      <translation>{2}、{1} 外侧的修饰语，词性为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Word {0} as a modifier {1}</source>
      <translation>{1}的修饰语为“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Distance {0} to the head</source>
      <translation>与中心词的距离为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>Distance {0} to the head, across punctuation</source>
      <translation>与中心词的距离为 {0}，中间有标点</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>No more modifiers left of {0}</source>
      <translation>{0} 左侧不再有修饰语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>No more modifiers right of {0}</source>
      <translation>{0} 右侧不再有修饰语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>never seen; smoothed to {0:.3g}</source>
      <translation>从未出现；平滑后为 {0:.3g}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>{0} of {1} in the context [{2}]; smoothed to {3:.3g}</source>
      <translation>在条件 [{2}] 下，{1} 次中占 {0} 次；平滑后为 {3:.3g}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/syntax/terms.py" />
      <source>{0}, divided by {1:.3g} under any head</source>
      <translation>{0}，再除以不限中心词时的 {1:.3g}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/tags/tagger.py" />
      <source>{0} is {1} {2} times of {3}; {1} is {4} of {5} tags</source>
      <translation>“{0}”出现 {3} 次，其中 {2} 次标作 {1}；全部 {5} 词次中，{1} 占 {4} 次</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/tags/tagger.py" />
      <source>{0} was never seen as {1}: guessed from rare words that look like it</source>
      <translation>“{0}”从未标作 {1}，按词形相近的低频词估计</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/tags/tagger.py" />
      <source>What {0} says of a following {1}</source>
      <translation>前一个词“{0}”对词性 {1} 的影响</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/classic/tags/tagger.py" />
      <source>What {0} says of a preceding {1}</source>
      <translation>后一个词“{0}”对词性 {1} 的影响</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/decoding/decoder.py" />
      <source>The text has {0:,} characters, and the limit is {1:,}: split it into lines</source>
      <translation>文本有 {0:,} 个字，上限为 {1:,}：请分成多行</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>{0} as {1}: {2}</source>
      <translation>“{0}”作 {1}（{2}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>{0} as {1}</source>
      <translation>{0} 作 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>{0} is pinned as {1}.</source>
      <translation>“{0}”已固定为 {1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>Too unlikely to be tried. A pin can still force it.</source>
      <translation>概率太低，已被剪枝。仍可手动固定为这一项。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>Emission</source>
      <translation>发射得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>Best score up to {0} as {1}</source>
      <translation>到“{0}”作 {1} 为止的累计最优得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>Ways into this cell</source>
      <translation>各个前驱状态</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>Best score so far</source>
      <translation>累计最优得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>No path may take this label here: a pin, a rule or the labels before it forbid that.</source>
      <translation>没有路径能在此处取这个标记：它与固定项、规则或前面的标记冲突。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>On the best path. Posterior {0:.1%}.</source>
      <translation>在最优路径上。后验概率 {0:.1%}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>The best path takes {0} here. Posterior {1:.1%}.</source>
      <translation>最优路径在此处取 {0}。后验概率 {1:.1%}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>{0} smaller terms together</source>
      <translation>其余 {0} 个较小项之和</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>From {0}</source>
      <translation>来自 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>{0:.2f} so far, and {1:.2f} to move</source>
      <translation>累计 {0:.2f}，转移 {1:.2f}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>The weights do not know the tag {0}</source>
      <translation>模型的权重中没有词性 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>the sentence opens with {0}</source>
      <translation>句首是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/cells.py" />
      <source>{0} is followed by {1}</source>
      <translation>{0}后接{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>its words and names are likelier in themselves, wherever they stand</source>
      <translation>其中的词和专名本身的概率更高</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>its tags follow each other more often</source>
      <translation>其词性序列的转移概率更高</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>after {0}, {1} is {2} times as likely as elsewhere</source>
      <translation>{0}之后出现{1}的概率是别处的 {2} 倍</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>after {0}, {1} is {2} times less likely than elsewhere</source>
      <translation>{0}之后出现{1}的概率只有别处的 1/{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>your corrections have {1} after {0}</source>
      <translation>在你校正过的句子里，{0}之后出现过{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>one unit of text in {1} is {0}</source>
      <translation>平均每 {1} 个词出现一次{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>{0} is written like {1}</source>
      <translation>{0}写成{1}这种形式</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>a role that you pinned makes “{0}” a name</source>
      <translation>你固定的角色使“{0}”成为专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>“{0}” is short for an organisation named before</source>
      <translation>“{0}”是前文机构名的简称</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>you have taught it the name “{0}”</source>
      <translation>你把“{0}”标注过专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>“{0}” is on one of your lists</source>
      <translation>“{0}”在自定义名单中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>you have tagged {0} in your corrections</source>
      <translation>你校正过{0}的词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>{0} is more typical of {1} than of {2}</source>
      <translation>从发射概率看，{0}更像 {1}，而不是 {2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>the tags {0} are likelier than {1}</source>
      <translation>词性转移 {0} 的概率高于 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>beside {0}, the tags {1} fit better than {2}</source>
      <translation>在{0}旁边，词性转移 {1} 比 {2} 更常见</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/class_causes.py" />
      <source>{0}; against: {1}</source>
      <translation>{0}；相比之下：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/classic_terms.py" />
      <source>{0} after {1}</source>
      <translation>{1} 后接 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>The characters</source>
      <translation>字词本身</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>The neighbours</source>
      <translation>上下文</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>Lexicon and lists</source>
      <translation>词表与名单</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>The role tagger</source>
      <translation>角色标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>The class model</source>
      <translation>基于类的语言模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>The label sequence</source>
      <translation>标记序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>Your corrections</source>
      <translation>已有的校正</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the class model</source>
      <translation>基于类的语言模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the names layer</source>
      <translation>专名层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the layer for your own types</source>
      <translation>自定义类型层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the words layer</source>
      <translation>分词层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the tags layer</source>
      <translation>词性层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the tagger</source>
      <translation>词性标注器</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the parser</source>
      <translation>句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>the rules for times, numbers and nested names</source>
      <translation>时间、数量与嵌套专名的规则</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>counted in {0} places</source>
      <translation>共计 {0} 处</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>{0} and {1} tie in {2}, which took the first</source>
      <translation>{0}与{1}在{2}得分相同，取了前者</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>{0} beat {1} in {2} by {3:.2f}, chiefly because {4}</source>
      <translation>在{2}中，{1}的得分低于{0}，相差 {3:.2f}，主要原因是{4}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/contest.py" />
      <source>{0}; and {1}</source>
      <translation>{0}；其次是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/deciders.py" />
      <source>{0} is not among the readings that {1} may choose</source>
      <translation>{0}不在{1}的可选范围之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/expected.py" />
      <source>The expected reading is empty: write it as word/tag word/tag …</source>
      <translation>期望的结果为空：请写成“词/词性 词/词性 …”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/expected.py" />
      <source>The expected word {0} is not in the text</source>
      <translation>句中没有“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/expected.py" />
      <source>The expected word {0} is not in the text after character {1}</source>
      <translation>文本第 {1} 个字之后找不到期望的词 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>noun</source>
      <translation>名词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>person's name</source>
      <translation>人名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>place name</source>
      <translation>地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>organisation name</source>
      <translation>机构团体</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>other proper noun</source>
      <translation>其他专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>word in Latin letters</source>
      <translation>外文字符串</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>verb</source>
      <translation>动词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>verb used as a noun</source>
      <translation>名动词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>verb used as an adverb</source>
      <translation>副动词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>adjective</source>
      <translation>形容词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>adjective used as an adverb</source>
      <translation>副形词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>adjective used as a noun</source>
      <translation>名形词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>distinguishing word (non-predicate adjective)</source>
      <translation>区别词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>state word (descriptive)</source>
      <translation>状态词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>adverb</source>
      <translation>副词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>numeral</source>
      <translation>数词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>measure word</source>
      <translation>量词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>pronoun</source>
      <translation>代词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>time word</source>
      <translation>时间词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>place word</source>
      <translation>处所词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>direction word (localiser)</source>
      <translation>方位词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>preposition</source>
      <translation>介词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>conjunction</source>
      <translation>连词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>auxiliary particle</source>
      <translation>助词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>modal particle</source>
      <translation>语气词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>interjection</source>
      <translation>叹词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>onomatopoeia</source>
      <translation>拟声词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>idiom</source>
      <translation>成语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>fixed expression</source>
      <translation>习用语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>abbreviation</source>
      <translation>简称略语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>prefix</source>
      <translation>前接成分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>suffix</source>
      <translation>后接成分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>punctuation or symbol</source>
      <translation>标点符号</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>character that is no morpheme</source>
      <translation>非语素字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>noun morpheme</source>
      <translation>名语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>verb morpheme</source>
      <translation>动语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>adjective morpheme</source>
      <translation>形语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>time morpheme</source>
      <translation>时语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>adverb morpheme</source>
      <translation>副语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>pronoun morpheme</source>
      <translation>代语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>distinguishing morpheme</source>
      <translation>区别语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>numeral morpheme</source>
      <translation>数语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>modal morpheme</source>
      <translation>语气语素</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>Number</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>Part of speech</source>
      <translation>词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>just before a name</source>
      <translation>专名的上文</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>just after a name</source>
      <translation>专名的下文</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>between two names</source>
      <translation>两个专名之间的成分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>anything else</source>
      <translation>其他无关成分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>context glued to the name's start</source>
      <translation>上文与专名首部成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>the name's end glued to context</source>
      <translation>专名末字与下文成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>first part</source>
      <translation>首部</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>middle part</source>
      <translation>中部</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>last part</source>
      <translation>尾部</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>the whole name</source>
      <translation>完整专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>surname</source>
      <translation>姓氏</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>1st of given name</source>
      <translation>双名的首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>2nd of given name</source>
      <translation>双名的末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>single given name</source>
      <translation>单名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>prefix, as 老</source>
      <translation>前缀，如“老”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>suffix, as 总</source>
      <translation>后缀，如“总”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>surname + 1st form a word</source>
      <translation>姓与双名首字成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>whole name is a word</source>
      <translation>姓名整体成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>given name is a word</source>
      <translation>双名本身成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/glossary.py" />
      <source>suffix, as 县</source>
      <translation>后缀，如“县”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/layer_causes.py" />
      <source>the model favours such a sequence of labels in any text</source>
      <translation>模型本身偏向这样的标记序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/layer_causes.py" />
      <source>your corrections taught it so where {0}</source>
      <translation>模型从你的校正中学到了一条线索：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/layer_causes.py" />
      <source>favours {0} as {1}, rather than {2}</source>
      <translation>支持把{0}看作{1}，而不是{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/layer_causes.py" />
      <source>the sentence closes with {0}</source>
      <translation>句末是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/layer_causes.py" />
      <source>in the other reading, {0}</source>
      <translation>另一种结果中，{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/layer_contests.py" />
      <source>{0} as plain text</source>
      <translation>{0}作普通词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>An invisible character is not scored: it joins the word or name round it, or else stands alone</source>
      <translation>不可见字符不参与计分：位于词或专名内部时并入其中，否则单独成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>The project's scheme has no type {0} for the model to give</source>
      <translation>本项目的标注方案没有启用 {0} 类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>The parser weighed {0}, and chose {1} together with its tree</source>
      <translation>句法分析器比较过{0}，最后连同句法树一起选了 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>{0}. It could only be read as a word of a name</source>
      <translation>{0}。它只能作为专名中的词出现</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>{0}. That alone is no bar to the learned decoder</source>
      <translation>{0}。不过学习型解码器不受此限</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>The project's scheme allows no nesting, which rules out {0}</source>
      <translation>本项目的标注方案不允许嵌套，因此不允许{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>Only known persons and places are marked inside another name, and no rule gives {0}</source>
      <translation>专名内部只标出已知的人名和地名，没有哪条规则能得出{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>Times and numbers are found by pattern, and none gives {0}</source>
      <translation>时间和数量由模式识别，没有哪个模式能得出{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/losses.py" />
      <source>{0} comes from a rule, not from a score: {1}</source>
      <translation>{0}来自规则，与得分无关：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>the word {0}</source>
      <translation>{0}成词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>{0} is not in the lexicon, so it is not in the word graph</source>
      <translation>{0}是未登录词，词图中没有这条边</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>No word of the word graph holds {0}</source>
      <translation>词图中没有包含{0}的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>The model has not learnt the type {0}</source>
      <translation>模型还没有学过 {0} 类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>No rough path has cuts at both ends of {0}, and nothing else proposed it</source>
      <translation>没有一条粗分路径在{0}的两端都切开，其他方法也未将其列为候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>No role pattern, list or template made a candidate of {0}</source>
      <translation>角色模式、知识表和模板都没有把{0}列为候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>Your dictionary gives {0} a count of 0, which takes it out of the lexicon</source>
      <translation>用户词典把{0}的词频设为 0，等于从词表中删去了它</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>Your decision on {0} rules out {1}</source>
      <translation>你已固定了{0}处的标注，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>Your dictionary keeps {0} as one word, which rules out {1}</source>
      <translation>用户词典规定{0}是一个词，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>{0} is never cut, which rules out {1}</source>
      <translation>{0}是不可切分的原子，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>No word reaches across a space or the sentence's edge, which rules out {0}</source>
      <translation>词不能跨越空格或句子边界，因此不允许{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>A rule excludes {0}: {1}</source>
      <translation>规则不允许{0}：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>Your dictionary tags {0} as {1}, which rules out {2}</source>
      <translation>用户词典把{0}标作 {1}，因此不允许{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>No name may hold {0}, which rules out {1}</source>
      <translation>专名不能含有{0}，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>A single character of a number or a Latin word is no name, which rules out {0}</source>
      <translation>数字或字母词中的单个字符不能成为专名，因此排除了{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>{0} may not displace {1}: it does not end as your names of that type do</source>
      <translation>{0}不能取代{1}：它的结尾与你标注的这类专名不同</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>{0} may not displace {1}, since you have seldom marked such names so</source>
      <translation>{0}不能取代{1}：你很少把这类专名标成该类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>The words of the name {0} are cut by rule, or as they were in training, which rules out {1}</source>
      <translation>专名{0}内部按规则或按训练语料切分，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>Words are cut at both ends of the name {0}, which rules out {1}</source>
      <translation>专名{0}的两端必须切开，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>No path of the no-cover graph has {0}</source>
      <translation>无覆盖歧义词图中没有哪条路径允许{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>The model has no tag {0}</source>
      <translation>模型的标记集中没有 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>{0} was never seen as {1}, and the tagger does not try so unlikely a tag</source>
      <translation>{0}在语料中从未标作 {1}，概率太低，标注器不予尝试</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>A new dictionary word without a tag takes an open-class one, which rules out {0}</source>
      <translation>用户词典中未标词性的新词只能取开放词类，因此不允许{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>Only some tags suit a word of the name {0}, which rules out {1}</source>
      <translation>专名{0}中的词只能取特定词性，因此不允许{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/obstacles.py" />
      <source>The word after the name {0} is not tagged nr unless it is a name too</source>
      <translation>人名{0}后面的词，除非也是专名，否则不标作 nr</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Add {0} to your name list “{1}”</source>
      <translation>把“{0}”加入自定义{1}名单</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Add {0} to your name lists</source>
      <translation>把 {0} 加入名单</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Add {0} to the list “{1}”</source>
      <translation>把“{0}”加入“{1}”表</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Add {0} to the user dictionary</source>
      <translation>把 {0} 加入用户词典</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Add {0} to the user dictionary, with a count of {1}</source>
      <translation>把 {0} 加入用户词典，词频设为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Give {0} a count of 0 in the user dictionary</source>
      <translation>在用户词典中把 {0} 的词频设为 0</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/remedies.py" />
      <source>Learn this reading of {0}, and nothing else of the sentence</source>
      <translation>让模型只学习“{0}”这一处，句中其他部分不学</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Learned decoder: names</source>
      <translation>学习型解码器：专名层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Learned decoder: your own types</source>
      <translation>学习型解码器：自定义类型层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Learned decoder: words</source>
      <translation>学习型解码器：分词层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Learned decoder: tags</source>
      <translation>学习型解码器：词性层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>The margin, by source of evidence</source>
      <translation>分差的来源</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Totals over the same stretch, in {0}</source>
      <translation>两种结果在同一片段上的得分（{0}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>{0}.</source>
      <translation>{0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>No other reading could compete here.</source>
      <translation>此处没有其他可选的结果。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>The word {0}</source>
      <translation>词：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>The no-cover graph drops it, because of {0}.</source>
      <translation>它被“{0}”覆盖，已从无覆盖歧义词图中删去。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Not chosen. Posterior {0:.1%}.</source>
      <translation>未选中。后验概率 {0:.1%}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Chosen. Posterior {0:.1%}; its tag, {1:.1%}.</source>
      <translation>已选中。切分的后验概率为 {0:.1%}，词性的后验概率为 {1:.1%}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Its tag, {0}</source>
      <translation>词性：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Its place in the tree</source>
      <translation>在句法树中的位置</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Posterior {0:.1%}.</source>
      <translation>后验概率 {0:.1%}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Source: {0}</source>
      <translation>来源：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>It is pinned, so nothing competes with it.</source>
      <translation>该实体已固定，不参与竞争。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>How it was proposed: {0}</source>
      <translation>候选来源：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>Class model: the final path</source>
      <translation>基于类的语言模型：最优路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>The layers decide in turn, so their totals do not add. The class model is only for comparison.</source>
      <translation>各层依次解码，总分不能相加。基于类的语言模型仅供对照。</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>The whole sentence</source>
      <translation>整句</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>{0} in {1}</source>
      <translation>{0} 属于{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/selection.py" />
      <source>{0} outside names</source>
      <translation>{0} 不属于专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/why_not.py" />
      <source>The model already gives this reading</source>
      <translation>模型的结果与此相同</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/bonuses.py" />
      <source>you have marked “{0}” before</source>
      <translation>你此前标注过“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/bonuses.py" />
      <source>you have rejected “{0}” before</source>
      <translation>你此前否决过“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/bonuses.py" />
      <source>“{0}” is on the list of recent organisations</source>
      <translation>“{0}”在新机构名表中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/bonuses.py" />
      <source>“{0}” has the form of a registered company's name</source>
      <translation>“{0}”符合公司注册专名的格式</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/bonuses.py" />
      <source>you corrected “{0}” so elsewhere in this sentence</source>
      <translation>你在本句别处这样校正过“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a digit</source>
      <translation>阿拉伯数字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a small letter</source>
      <translation>小写字母</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a capital letter</source>
      <translation>大写字母</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a comma or a space</source>
      <translation>逗号或空格</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a rare character</source>
      <translation>生僻字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a symbol</source>
      <translation>符号</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a mark or a symbol</source>
      <translation>标点或符号</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>an ordinary character</source>
      <translation>普通汉字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a numeral</source>
      <translation>汉字数字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a letter</source>
      <translation>字母</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a unit of time</source>
      <translation>时间单位</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>rare</source>
      <translation>低频</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>fairly rare</source>
      <translation>较低频</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>common</source>
      <translation>常见</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>very common</source>
      <translation>高频</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} stands {1} characters before {2}</source>
      <translation>{2}前面第 {1} 个字是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} stands {1} characters after {2}</source>
      <translation>{2}后面第 {1} 个字是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the character is {0}</source>
      <translation>当前字是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the character after {1} is {0}</source>
      <translation>{1}的后一个字是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the character before {1} is {0}</source>
      <translation>{1}的前一个字是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} repeats neither of the two characters before it</source>
      <translation>{0}与前两个字都不同</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} repeats the character before it</source>
      <translation>{0}与前一个字相同</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} repeats the last character but one</source>
      <translation>{0}与前面第二个字相同</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} stands three times in a row</source>
      <translation>{0}连续出现三次</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>starts at {0}</source>
      <translation>以{0}开头</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>ends at {0}</source>
      <translation>以{0}结尾</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} characters</source>
      <translation>{0} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} characters or more</source>
      <translation>{0} 个字以上</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>no longer word of the lexicon {0}</source>
      <translation>词表中没有{0}的多字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the lexicon's longest word that {0} is {1}</source>
      <translation>词表中{0}的最长词是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a {0} word of the lexicon, of {1}, {2}</source>
      <translation>词表中有{2}的{0}词（{1}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>no word of the lexicon joins {0} to the character before</source>
      <translation>词表中没有词把{0}与前一个字连在一起</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a word of the lexicon, of {0}, joins {1} to the character before</source>
      <translation>词表中有词（{0}）把{1}与前一个字连在一起</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} or {1}</source>
      <translation>{0}或{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the no-cover graph has {0} as {1}</source>
      <translation>{0}在无覆盖歧义词图中是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>a {0} entry of {1}, classed as {2}</source>
      <translation>{0}词条（{1}，{2}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>no entry of the large dictionary {0}</source>
      <translation>大词典中没有{0}的词条</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the large dictionary has {0}, which {1}</source>
      <translation>大词典中有{1}的{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>no name of the large dictionary lies over {0}</source>
      <translation>{0}不在大词典的任何专名之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>in the large dictionary {0} is {1}</source>
      <translation>{0}是大词典中{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the {0} characters from {1} on are not in the large dictionary</source>
      <translation>从{1}起的 {0} 个字不是大词典的词条</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>the {0} characters from {1} on are a {2} entry of the large dictionary</source>
      <translation>从{1}起的 {0} 个字是大词典的{2}词条</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/characters.py" />
      <source>{0} is {1}</source>
      <translation>{0}是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/features.py" />
      <source>the text there reads {0}</source>
      <translation>该处的字串是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/features.py" />
      <source>there is a space</source>
      <translation>该处是空格</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/features.py" />
      <source>the sentence has only just begun</source>
      <translation>该处靠近句首</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/features.py" />
      <source>the sentence is about to end</source>
      <translation>该处靠近句末</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>“{0}” was seen in training as {1}</source>
      <translation>“{0}”在训练语料中作过{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>“{0}” would be new as {1}</source>
      <translation>“{0}”是未登录的{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} is a surname</source>
      <translation>{0}作姓氏</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} opens a given name</source>
      <translation>{0}作双名的首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} ends a given name</source>
      <translation>{0}作名的末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} stands in a transliteration</source>
      <translation>{0}作译名用字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} stands in {1}, before its last word</source>
      <translation>{0}作{1}的非末尾词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} is the last word of {1}</source>
      <translation>{0}作{1}的末尾词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>{0} has {1} as its number of words</source>
      <translation>{0}由 {1} 个词构成</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>the name is a transliteration of length {0}</source>
      <translation>该人名是 {0} 个字的译名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>the name is a surname alone</source>
      <translation>该人名有姓无名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>the name is a given name alone</source>
      <translation>该人名有名无姓</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/inner_models.py" />
      <source>the name is a surname and a given name of length {0}</source>
      <translation>该人名由姓和 {0} 个字的名构成</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a person's name</source>
      <translation>人名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a place name</source>
      <translation>地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>an organisation's name</source>
      <translation>机构名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a time</source>
      <translation>时间</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a number</source>
      <translation>数词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>the sentence's start</source>
      <translation>句首</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>the sentence's end</source>
      <translation>句末</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a time word</source>
      <translation>时间词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a word in Latin letters</source>
      <translation>字母词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a word</source>
      <translation>词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>a name of the type {0}</source>
      <translation>{0} 类实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>the start of {0}</source>
      <translation>{0}的首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>the middle of {0}</source>
      <translation>{0}的中间字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>the end of {0}</source>
      <translation>{0}的末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>{0} by itself</source>
      <translation>单字{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>plain text</source>
      <translation>非实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>{0} ({1})</source>
      <translation>{0}（{1}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>“{0}”</source>
      <translation>“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>{0} with “{1}”</source>
      <translation>带“{1}”的{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>{0}, {1}</source>
      <translation>{0}，{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/labels.py" />
      <source>{0}, and {1}</source>
      <translation>{0}，且{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>an administrative division</source>
      <translation>行政区划名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a small place</source>
      <translation>小地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a recent organisation</source>
      <translation>新近的机构名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a proper noun</source>
      <translation>专有名词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a proper noun that is no entity</source>
      <translation>不属于命名实体的专有名词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a common word</source>
      <translation>普通词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a drug's name</source>
      <translation>药名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a medical term</source>
      <translation>医学术语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a technical term</source>
      <translation>专业术语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a recent word</source>
      <translation>新词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a name that is also a phrase</source>
      <translation>兼作普通短语的专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a word in small letters</source>
      <translation>小写字母词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a word that starts with a capital</source>
      <translation>首字母大写的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a word in capitals</source>
      <translation>全大写的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a word in capitals and small letters</source>
      <translation>大小写混合的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a word of letters and digits</source>
      <translation>字母与数字混合的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a web or mail address</source>
      <translation>网址或电子邮箱地址</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a word in kana or Hangul</source>
      <translation>假名或谚文写成的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>surnames</source>
      <translation>姓氏</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>given names</source>
      <translation>人名的名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>transliterated names</source>
      <translation>译名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>drugs' names</source>
      <translation>药名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>hardly ever</source>
      <translation>几乎不</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>seldom</source>
      <translation>很少</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>sometimes</source>
      <translation>有时</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>often</source>
      <translation>经常</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>very often</source>
      <translation>极常</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>fairly common</source>
      <translation>较常见</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} of {1} characters</source>
      <translation>{1} 字{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} of 4 characters or more</source>
      <translation>四字或更长的{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>no name of the word lists lies over {0}</source>
      <translation>名单中没有包含{0}的专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>the word lists have {0} as {1}</source>
      <translation>据词表，{0}是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0}, which is also an ordinary word</source>
      <translation>{0}，该专名也可作普通词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>no word or term of the word lists lies over {0}</source>
      <translation>词表中没有包含{0}的普通词或术语</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} is on no list of names</source>
      <translation>{0}不在任何名单中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} is on no list of words or terms</source>
      <translation>{0}不在任何普通词表或术语表中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>the large dictionary's word over {0}</source>
      <translation>大词典中覆盖{0}的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a cut by the large dictionary has {0} as {1}</source>
      <translation>按大词典切分，{0}是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} has no part of speech there</source>
      <translation>{0}在其中没有词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} is classed as {1}</source>
      <translation>{0}被归为{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>the pair of characters from {0} on</source>
      <translation>从{0}起的两个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>no Japanese surname and given name lie over {0}</source>
      <translation>{0}不在任何日本姓名之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a {0} Japanese surname with a {1} given name</source>
      <translation>日本姓名（姓{0}，名{1}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} stands {1} in {2}</source>
      <translation>{0}{1}用于{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>no string that training met as {0} lies over {1}</source>
      <translation>{1}不在训练语料的任何{0}之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} is {1} that training met {2} or more times</source>
      <translation>{0}是{1}，该专名在训练语料中至少出现 {2} 次</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} is no part of a foreign word</source>
      <translation>{0}不在外文词中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} stands in no brackets</source>
      <translation>{0}不在括号、引号或书名号内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} follows an @</source>
      <translation>{0}在 @ 之后</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>{0} stands inside {1}</source>
      <translation>{0}位于{1}之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/lists.py" />
      <source>a name</source>
      <translation>专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>the names layer has {0} in a name with a probability of {1:g}% to {2:g}%</source>
      <translation>专名层认为{0}属于专名的概率在 {1:g}% 到 {2:g}% 之间</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>the names layer has no name over {0}</source>
      <translation>专名层没有在{0}处找到专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>the names layer's name there ends in {0}</source>
      <translation>专名层在此处找到的专名以{0}结尾</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>{0} is not in quotes or brackets</source>
      <translation>{0}不在引号或括号内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>{0} is one of the marks {1}</source>
      <translation>{0}是标点{1}之一</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>no text stands before such marks</source>
      <translation>这对标点之前没有文字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>no text follows such marks</source>
      <translation>这对标点之后没有文字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>{0} stands before the marks</source>
      <translation>这对标点之前是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>{0} follows the marks</source>
      <translation>这对标点之后是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>{0} is in no string that you have marked</source>
      <translation>{0}不在你标注过的字串中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>you have marked this string before, with {0} as {1}</source>
      <translation>你标注过这个字串，其中{0}是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>a marked string of {0} or more characters</source>
      <translation>至少 {0} 字的已标注字串</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>a marked string of {0} characters</source>
      <translation>{0} 字的已标注字串</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>this label has a weight at every character</source>
      <translation>该标记在每个字上都有的基础权重</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>if {0} is in a name, it is most likely {1}</source>
      <translation>如果{0}属于专名，它最可能是{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>the word there ends in {0}</source>
      <translation>此处的词以{0}结尾</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>the word {0} stands nearby</source>
      <translation>附近有词{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/own_types.py" />
      <source>few longer words stand on one side</source>
      <translation>有一侧的多字词很少</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the role taggers read no name there</source>
      <translation>角色标注器在此处没有识别出专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>no suffix of an organisation follows in the phrase</source>
      <translation>该短语后面没有机构名后缀</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>{0} begins a name</source>
      <translation>{0}是专名的首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>{0} ends a name</source>
      <translation>{0}是专名的末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>{0} lies in a name</source>
      <translation>{0}在专名之中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>{0} sees next to no chance that {1}</source>
      <translation>{0}认为{1}的可能性几乎为零</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>{0} sees a chance of {1:g}% to {2:g}% that {3}</source>
      <translation>{0}认为{3}的概率为 {1:g}% 至 {2:g}%</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the role taggers read {0} as {1}</source>
      <translation>角色标注器把{0}识别为{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the role taggers' name there has a length of {0}</source>
      <translation>角色标注器在此处识别出的专名长 {0} 字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>{0} lies in a suffix of an organisation</source>
      <translation>{0}在机构名后缀之中</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>a suffix of an organisation is word {0} after it</source>
      <translation>其后第 {0} 个词是机构名后缀</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the role taggers' name there ends in {0}</source>
      <translation>角色标注器在此处识别出的专名以{0}结尾</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the role taggers' name there follows {0}</source>
      <translation>角色标注器在此处识别出的专名前面是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>no word precedes a name of the role taggers there</source>
      <translation>此处没有角色标注器识别出的专名，或专名位于句首</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the role taggers' name there precedes {0}</source>
      <translation>角色标注器在此处识别出的专名后面是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>no word follows a name of the role taggers there</source>
      <translation>此处没有角色标注器识别出的专名，或专名位于句末</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the word is {0}</source>
      <translation>当前词是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the word before is {0}</source>
      <translation>前一个词是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the next word is {0}</source>
      <translation>后一个词是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/roles.py" />
      <source>the phrase leads up to the suffix {0}</source>
      <translation>该短语后面有机构名后缀{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the person tagger</source>
      <translation>人名角色标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the transliteration tagger</source>
      <translation>译名角色标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the place tagger</source>
      <translation>地名角色标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the organisation tagger</source>
      <translation>机构名角色标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>new, and scored by its parts</source>
      <translation>未见过，按构成成分计分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>scored by its length alone</source>
      <translation>只按长度计分</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>short for an organisation named before</source>
      <translation>前文机构名的简称</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>on a list</source>
      <translation>已收入知识表</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>seen as such {0} or more times</source>
      <translation>至少见过 {0} 次</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>{0} reads {1} as {2}</source>
      <translation>{0}把{1}看作{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the first character of {0}</source>
      <translation>{0}的首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the last character of {0}</source>
      <translation>{0}的末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>{0} gives {1} the role {2} ({3})</source>
      <translation>{0}把{1}标作 {2}（{3}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>scores far below plain words</source>
      <translation>得分远低于普通词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>scores at most {0} below plain words</source>
      <translation>得分至多比普通词低 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>scores at least {0} above plain words</source>
      <translation>得分至少比普通词高 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>nothing proposed {0} over {1}</source>
      <translation>{1}不在任何候选{0}之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>{0} was proposed as {1}, which {2}</source>
      <translation>{0}是候选{1}，该候选{2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>nothing proposed {0} as {1}</source>
      <translation>{0}不是任何候选{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>no known name lies over {0}</source>
      <translation>{0}不在任何已知专名之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>{0} is {1} that is {2}</source>
      <translation>{0}是已知{1}（{2}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the class model has no name over {0}</source>
      <translation>{0}不在基于类的语言模型所选的专名之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the class model's name there {0}</source>
      <translation>该处所选的专名{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>is {0}</source>
      <translation>（{0}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the class model has no place or organisation over {0}</source>
      <translation>{0}不在基于类的语言模型所选的地名或机构名之内</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>ends in {0}</source>
      <translation>以{0}收尾</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/stages.py" />
      <source>the rough path</source>
      <translation>粗分路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>transliterated name</source>
      <translation>译名</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>another part of speech</source>
      <translation>其他词类</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>the last word but one is {0}</source>
      <translation>前面第二个词是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>the next word but one is {0}</source>
      <translation>后面第二个词是{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>the likeliest tag of {0} is {1}</source>
      <translation>{0}最常见的词性是 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} was never seen, and resembles words tagged {1}</source>
      <translation>{0}是未登录词，词形近似词性为 {1} 的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>the corpus tags {0} as {1}</source>
      <translation>{0}在语料中标作 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} was never seen, and is guessed to be {1}</source>
      <translation>{0}是未登录词，推测其词性为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} was seen {1} or more times, at least {2}% of them as {3}</source>
      <translation>{0}至少出现过 {1} 次，其中 {2}% 以上标作 {3}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} does not start with a Chinese character</source>
      <translation>{0}不以汉字开头</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} has {1} characters, with one repeated</source>
      <translation>{0}有 {1} 个字，含叠字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} is a single character</source>
      <translation>{0}是单字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} has {1} characters</source>
      <translation>{0}有 {1} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} starts with {1}</source>
      <translation>{0}以{1}开头</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} ends in {1}</source>
      <translation>{0}以{1}结尾</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} is not in the large dictionary</source>
      <translation>大词典未收{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>the large dictionary classes {0} as {1}</source>
      <translation>大词典把{0}归为{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} is not in the thesaurus</source>
      <translation>《同义词词林》未收{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>the thesaurus groups {0} with {1}</source>
      <translation>{0}在《同义词词林》中与{1}同类</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/explain/wording/words.py" />
      <source>{0} has a thesaurus class that few common words share</source>
      <translation>{0}在《同义词词林》中属于常用词很少的一类</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/model/file.py" />
      <source>{0} is a model of format {1}, and this lexgui reads up to {2}: upgrade lexgui</source>
      <translation>模型 {0} 的格式版本为 {1}，本程序最高支持 {2}：请升级 lexgui</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/model/file.py" />
      <source>The model {0} cannot be read: {1}</source>
      <translation>无法读取模型 {0}：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/model/file.py" />
      <source>{0} is damaged or is no lexgui model: copy it again, or train it again</source>
      <translation>{0} 已损坏，或不是 lexgui 模型：请重新复制或重新训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/model/file.py" />
      <source>The model {0} cannot be written: {1}</source>
      <translation>无法写入模型 {0}：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Learned decoder</source>
      <translation>学习型解码器</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Classic decoder</source>
      <translation>经典解码器</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Decode on the full graph</source>
      <translation>在全切分词图上解码</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Decode on the no-cover graph</source>
      <translation>在无覆盖歧义词图上解码</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Markov family model, best form</source>
      <translation>马尔可夫族模型（改进式）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Markov family model, as printed</source>
      <translation>马尔可夫族模型（论文原式）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Hidden Markov model</source>
      <translation>隐马尔可夫模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Rough paths to tag with roles</source>
      <translation>参与角色标注的粗分路径数</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Best role sequences that feed candidates</source>
      <translation>用于产生候选的角色序列数</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Candidates from role tagging</source>
      <translation>由角色标注产生候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Candidates from knowledge lists</source>
      <translation>由知识表产生候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Templates for nested organisations</source>
      <translation>嵌套机构名模板</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Pool of organisation kernels</source>
      <translation>机构名缓存池</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Name lists merged into the counts</source>
      <translation>将名单并入角色计数</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Inner models of names</source>
      <translation>专名的内部模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Escape-probability back-off</source>
      <translation>按逃逸概率回退</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Synonyms for unseen transitions</source>
      <translation>用同义词平滑未见转移</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>Tag with the parser, if the model has one</source>
      <translation>结合句法分析标注词性（如模型支持）</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/options.py" />
      <source>{0} cannot be {1}: choose from 1 to {2}</source>
      <translation>{0} 不能是 {1}：请在 1 到 {2} 之间选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/support/parallel.py" />
      <source>A worker process ended unexpectedly, perhaps for lack of memory: try again with fewer jobs</source>
      <translation>有一个工作进程意外终止，可能是内存不足：请减少并行进程数后重试</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/fitting.py" />
      <source>Learning the weights for names</source>
      <translation>正在学习实体层的权重</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/fitting.py" />
      <source>Learning the weights for words</source>
      <translation>正在学习分词层的权重</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/fitting.py" />
      <source>Learning the weights for tags</source>
      <translation>正在学习词性层的权重</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/fitting.py" />
      <source>Reading each fold with the counts of the others</source>
      <translation>正在做交叉验证式特征抽取</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>There is no layer named {0}: choose from {1}</source>
      <translation>没有名为 {0} 的标注层：请从 {1} 中选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>The weight cannot be {0}: give a number above 0, up to a million</source>
      <translation>权重不能是 {0}：应大于 0，且不超过一百万</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>The data has another tag set than the base model ({0}, …): choose the layers (--layers), without pos to keep the model's tags, or with pos to replace them</source>
      <translation>数据与基础模型的词性标记集不同（{0}……）：请选择标注层（--layers），不含 pos 则保留模型的标记集，含 pos 则替换它</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>Learning your own types</source>
      <translation>正在学习自定义类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>Done</source>
      <translation>完成</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>Filling in the missing layers</source>
      <translation>正在补全缺少的标注层</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>Counting words, names and tags</source>
      <translation>正在统计词、专名和词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/train.py" />
      <source>Counting roles</source>
      <translation>正在统计角色</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/updates.py" />
      <source>What this sentence taught was saved by a newer lexgui: upgrade lexgui</source>
      <translation>从本句学到的内容由更新版本的 lexgui 保存：请升级 lexgui</translation>
    </message>
    <message>
      <location filename="../../lexgui/engine/training/updates.py" />
      <source>What this sentence taught is damaged: check it again</source>
      <translation>从本句学到的内容已损坏：请重新核对本句</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/class_facts.py" />
      <source>{0} is no candidate in this sentence</source>
      <translation>“{0}”不是这句话里的候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/class_facts.py" />
      <source>this needs a gold line with the words or the names to be found</source>
      <translation>这里需要一行 gold，写出标准答案中的词或专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>the names layer has weights, not counts</source>
      <translation>专名层只有权重，没有计数</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>{0} is none of this tagger's tokens, which are {1}</source>
      <translation>{0} 不是此标注器的字词，它的字词有 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>this needs a change line whose count can flip the path</source>
      <translation>这里需要一个 change 行，且其计数能改变路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>this needs a role tagger, not {0}</source>
      <translation>这里需要角色标注器，不能用 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>Transition</source>
      <translation>转移</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>a curly bracket has no partner</source>
      <translation>花括号不配对</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/facts.py" />
      <source>write this fact as {0}</source>
      <translation>此项应写成 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>only title.en, title.zh and with may come before the first [step]</source>
      <translation>第一个 [step] 之前只能有 title.en、title.zh 和 with</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>a lesson needs a title.en or title.zh line, and at least one [step]</source>
      <translation>课程需要 title.en 或 title.zh 行，以及至少一个 [step]</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>expected [step] or key: value. Indent a line that continues a text</source>
      <translation>此处应为 [step] 或“键: 值”。续行请缩进</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>{0} is given twice. Is a [step] line missing?</source>
      <translation>{0} 出现了两次。是否漏了 [step] 行？</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>{0} has no value</source>
      <translation>{0} 没有值</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>this step needs a sentence, and an en or zh text</source>
      <translation>这一步需要 sentence，以及 en 或 zh 文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>the what-if view needs a role tagger, not pos</source>
      <translation>假设实验视图需要角色标注器，不能用 pos</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>the names layer needs the trellis view and the learned decoder</source>
      <translation>专名层只能用于 trellis 视图和学习型解码器</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>write learn: sentence | its corrected words</source>
      <translation>应写成 learn: 句子 | 校正后的词序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>a title belongs before the first [step]</source>
      <translation>标题应写在第一个 [step] 之前</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>a lesson's sentence may have at most {0} characters</source>
      <translation>课程中的句子最多 {0} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>write two sides with one of {0} between spaces</source>
      <translation>应写出左右两边，中间用 {0} 之一连接，前后留空格</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_file.py" />
      <source>write emission TOKEN ROLE or transition ROLE ROLE for a role tagger, then a count if wanted</source>
      <translation>应为角色标注器写 emission 字词 角色，或 transition 角色 角色，后面可再加计数</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_folders.py" />
      <source>{0}: the encoding is unclear or damaged. Save it as UTF-8</source>
      <translation>{0}：编码无法确定或已损坏。请另存为 UTF-8</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/lesson_folders.py" />
      <source>{0} holds no file whose name ends in .lesson</source>
      <translation>{0} 中没有扩展名为 .lesson 的文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>1. For each cell of the column before, add its best score and the transition.</source>
      <translation>1. 把前一列各格的累计最优得分分别加上转移得分。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>2. Keep the highest sum, and point an arrow back to that cell.</source>
      <translation>2. 取其中的最大值，并用回溯指针记下它来自哪一格。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>3. Add the emission: how well this token suits this row.</source>
      <translation>3. 再加上发射得分，即该角色生成这个字词的对数概率。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0} has the role {1}: part of it belongs to a name and part does not. It is split into {2}.</source>
      <translation>“{0}”的角色是 {1}，即只有一部分属于专名，因此分裂为 {2}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The roles {0} are a pattern, and longer patterns are tried first. {1} becomes a candidate.</source>
      <translation>按最大匹配，角色串 {0} 符合模式，“{1}”成为候选。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The rule for each cell</source>
      <translation>递推公式</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0}</source>
      <translation>{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>C* is any number of C. Square brackets hold a choice.</source>
      <translation>C* 表示任意多个 C，方括号表示任选其一。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>Patterns, longest first</source>
      <translation>模式（由长到短）</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>There is nothing to play: type or choose a sentence.</source>
      <translation>没有可演示的内容：请输入或选择一个句子。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The full graph holds every word that the text could contain, {0:,} in all. Each path from left to right is one way to cut the sentence.</source>
      <translation>全切分词图包含文本中所有可能的词，共 {0:,} 个。从左到右的每条路径都是一种切分。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>Words dropped: {0:,}. What is left is the no-cover graph, which forks only where words overlap.</source>
      <translation>共删去 {0:,} 个词。剩下的就是无覆盖歧义词图，它只在交叉歧义处分叉。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The columns are the fewest words that the emission table allows. Scores are natural logarithms of probabilities: they add, and the highest wins.</source>
      <translation>用发射概率表里的词切分句子，取词数最少的切法，每个词占一列。得分是概率的自然对数，可以直接相加，越大越好。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The chosen words are the columns. Each has a cell for every tag that it may take.</source>
      <translation>每个词占一列，每个可能的词性占一格。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>A rough cut by word frequency gives the columns. Each has a cell for every role that it may play. Scores are logarithms: they add, and the highest wins.</source>
      <translation>先按词频粗分。每个字词占一列，每个可能的角色占一格。得分是对数概率，可以直接相加，越大越好。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>No token on the best path has the role U or V, so there is nothing to split.</source>
      <translation>最优路径上没有角色 U 或 V，无需分裂。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>No pattern matches the roles on the best path, so it proposes no name.</source>
      <translation>最优角色序列不匹配任何模式，没有产生候选。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The decoder weighs all the candidates against the plain words. The bold path is its choice.</source>
      <translation>解码器比较各个候选与普通词的得分，粗线是最终选出的路径。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0} as {1} opens the sentence.
{2} (start → {1}) + {3} (emission) = {4}</source>
      <translation>句首的“{0}”作 {1}：
{2}（句首 → {1}）+ {3}（发射）= {4}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0} as {1}: the best way in is from {2}, so the arrow points there.
{3} (best so far) + {4} ({2} → {1}) + {5} (emission) = {6}</source>
      <translation>“{0}”作 {1}：最优前驱是 {2}，回溯指针指向它。
{3}（累计）+ {4}（{2} → {1}）+ {5}（发射）= {6}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The table is full. With the move to the end of the sentence, {0} as {1} scores best: {2}. Now follow the arrows back.</source>
      <translation>网格已填满。加上到句末的转移，“{0}”作 {1} 的得分最高，为 {2}。下面沿指针回溯。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The arrow from {0} as {1} points to {2} as {3}.</source>
      <translation>由“{0}”作 {1} 回溯到“{2}”作 {3}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0} so far, and ln {1:.3g} = {2} to move</source>
      <translation>累计 {0}，转移 ln {1:.3g} = {2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>ln {0:.3g}</source>
      <translation>ln {0:.3g}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>As a probability: {0:.3g}</source>
      <translation>折合概率：{0:.3g}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0} so far, and {1} to end</source>
      <translation>累计 {0}，转移到句末 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>The end of the sentence</source>
      <translation>句末</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>Ways to end</source>
      <translation>各个终止状态</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>{0}. Probability {1:.1%}</source>
      <translation>{0}。概率 {1:.1%}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>No name was proposed</source>
      <translation>没有产生专名候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>Candidates</source>
      <translation>候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/narration.py" />
      <source>Inner score and fate</source>
      <translation>内部得分与取舍结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/prediction.py" />
      <source>What goes in the cell of {0} as {1}? Find the way in whose best score and move add up highest, then add the emission.</source>
      <translation>“{0}”作 {1} 这一格该填多少？先找出累计得分与转移得分之和最大的前驱，再加上发射得分。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/prediction.py" />
      <source>From {0}, then {1} to move</source>
      <translation>来自 {0}，再加转移 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/prediction.py" />
      <source>Not quite: from {0} you arrive with {1}, but from {2} with {3}.</source>
      <translation>不对：前驱取 {0} 得 {1}，而取 {2} 得 {3}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/prediction.py" />
      <source>Right.</source>
      <translation>答对了。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/prediction.py" />
      <source>The right way in, but you left out the emission.</source>
      <translation>前驱正确，但漏加了发射得分。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/prediction.py" />
      <source>The right way in, but the sum is {0}, not {1}.</source>
      <translation>前驱正确，但总和是 {0}，不是 {1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Full graph</source>
      <translation>全切分词图</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>No-cover</source>
      <translation>无覆盖歧义</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Tokens</source>
      <translation>字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Fill</source>
      <translation>填表</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Trace back</source>
      <translation>回溯</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Split</source>
      <translation>拆分</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Match</source>
      <translation>匹配</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/replay.py" />
      <source>Final choice</source>
      <translation>最终选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/scene.py" />
      <source>{0}, line {1}: this step expects “{2}”, but the engine gives “{3}”</source>
      <translation>{0} 第 {1} 行：这一步预期“{2}”，但引擎给出的是“{3}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/scene.py" />
      <source>only numbers can be compared by size, not “{0}” and “{1}”</source>
      <translation>只有数字才能比较大小，“{0}”和“{1}”不行</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>Transitions</source>
      <translation>转移矩阵</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>Emissions</source>
      <translation>发射概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>Type a sentence of 1 to {0} characters</source>
      <translation>请输入 1 至 {0} 个字的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>{0} is no role of the person tagger, which has {1}</source>
      <translation>{0} 不是人名角色，人名角色有 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>{0}: write at most {1} roles, none of them &lt;s&gt; or &lt;/s&gt;</source>
      <translation>{0}：角色最多 {1} 个，且不能叫 &lt;s&gt; 或 &lt;/s&gt;</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>{0}: write one row for each of start {1}</source>
      <translation>{0}：“开始”和 {1} 应各占一行</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>{0}: the first line must be {1}, and may add end</source>
      <translation>{0}：第一行应为 {1}，还可以加一列“结束”</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>{0}: no row has a word with which “{1}” begins</source>
      <translation>{0}：表中缺少“{1}”开头的那个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>Every path has the probability 0 from {0} on</source>
      <translation>从“{0}”起，所有路径的概率都是 0</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>No role that {0} can play may end the sentence</source>
      <translation>“{0}”能担任的角色都不能出现在句末</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>The transitions from {0} add up to {1:.3g}, not to 1.</source>
      <translation>从 {0} 出发的转移概率之和是 {1:.3g}，不等于 1。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy.py" />
      <source>The emissions of {0} add up to {1:.3g}, which is more than 1.</source>
      <translation>{0} 的发射概率之和是 {1:.3g}，超过了 1。</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy_tables.py" />
      <source>{0}: write the roles in the first line, and a row in each further line</source>
      <translation>{0}：第一行写角色，以下每行写一个名称和它的各项概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy_tables.py" />
      <source>{0} stands twice</source>
      <translation>{0} 重复了</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy_tables.py" />
      <source>write a name, then a number for each of {0}</source>
      <translation>先写名称，再依次写出 {0} 的概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/tutorials/toy_tables.py" />
      <source>“{0}” is no probability: write 0 to 1, as 0.25, 1/4 or 25%</source>
      <translation>“{0}”不是概率：应在 0 到 1 之间，如 0.25、1/4 或 25%</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>A training or a comparison is running. Wait for it, or cancel it.</source>
      <translation>训练或比较正在进行。请等它结束，或将其取消。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>The model learns from checked sentences.</source>
      <translation>模型会从已核对的句子中学习。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>The model has set aside what checked sentences taught it.</source>
      <translation>已停止使用从核对过的句子中学到的内容。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>Evaluation</source>
      <translation>评测</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>Learning curve</source>
      <translation>学习曲线</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>Learn from checked sentences</source>
      <translation>从已核对的句子中学习</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>Retrain…</source>
      <translation>重新训练…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/__init__.py" />
      <source>Compare two models…</source>
      <translation>比较两个模型…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Which cases</source>
      <translation>样例类别</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Gold</source>
      <translation>标准答案</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Cases</source>
      <translation>样例</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Fixed by B ({0:,})</source>
      <translation>B 改对的（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Broken by B ({0:,})</source>
      <translation>B 改错的（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Errors of A ({0:,})</source>
      <translation>A 的错误（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Errors of B ({0:,})</source>
      <translation>B 的错误（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>No such case.</source>
      <translation>没有这类样例。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>Choose a figure to see its sentences.</source>
      <translation>选择一个数字，查看对应的句子。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/cases.py" />
      <source>no entity</source>
      <translation>非实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Words</source>
      <translation>分词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Unknown words</source>
      <translation>未登录词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Words with tags</source>
      <translation>分词与词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Entities</source>
      <translation>实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Places in words</source>
      <translation>词位</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Tag {0}</source>
      <translation>词性 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/chart.py" />
      <source>Entity {0}</source>
      <translation>实体 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Scores</source>
      <translation>得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Confusion</source>
      <translation>混淆矩阵</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Layer</source>
      <translation>标注层</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Model</source>
      <translation>模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Model A</source>
      <translation>模型 A</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Model B</source>
      <translation>模型 B</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Sentences trained on</source>
      <translation>训练句数</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Retraining draws the learning curve.</source>
      <translation>重新训练时才会绘制学习曲线。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/charts.py" />
      <source>Errors of B after {0:,} sentences</source>
      <translation>B 训练 {0:,} 句后的错误</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/compare_dialog.py" />
      <source>Compare two models</source>
      <translation>比较两个模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/compare_dialog.py" />
      <source>Compare</source>
      <translation>比较</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/compare_dialog.py" />
      <source>A gold corpus, in any format.</source>
      <translation>标准答案语料，格式不限。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/compare_dialog.py" />
      <source>Score on</source>
      <translation>评测数据</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/curve.py" />
      <source>Lines</source>
      <translation>曲线</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/curve.py" />
      <source>By layer</source>
      <translation>按标注层</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/curve.py" />
      <source>By entity type</source>
      <translation>按实体类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/curve.py" />
      <source>{0}: F {1} after {2:,} sentences</source>
      <translation>{0}：训练 {2:,} 句后 F 值为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/curve.py" />
      <source>F on the sentences held out</source>
      <translation>留出句子上的 F 值</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>The bundled model</source>
      <translation>内置模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>lexgui model (*{0})</source>
      <translation>lexgui 模型 (*{0})</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>Nothing: train from scratch</source>
      <translation>无：从头训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>Another model file…</source>
      <translation>其他模型文件…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>{0} (in use)</source>
      <translation>{0}（使用中）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>The project's checked sentences ({0:,})</source>
      <translation>项目中已核对的句子（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>Add files…</source>
      <translation>添加文件…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>Remove files</source>
      <translation>移除文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>Add files</source>
      <translation>添加文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/fields.py" />
      <source>Projects and corpora (*)</source>
      <translation>项目和语料 (*)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/matrix.py" />
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/matrix.py" />
      <source>Rows: gold. Columns: the model. None: no such span.</source>
      <translation>行：标准答案。列：模型。“无”表示没有该片段。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/matrix.py" />
      <source>Gold {0}, the model {1}: {2:,}</source>
      <translation>标准答案为 {0}，模型为 {1}：{2:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/page.py" />
      <source>Use A</source>
      <translation>使用 A</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/page.py" />
      <source>Use B</source>
      <translation>使用 B</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/page.py" />
      <source>No sentence was held out, so there are no scores. A gold corpus can give them.</source>
      <translation>没有留出句子，因此没有得分。可以用标准答案语料来评测。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/page.py" />
      <source>Retrain a model or compare two, to see what was fixed and what broke.</source>
      <translation>重新训练一个模型，或比较两个模型，即可看到哪些改对了、哪些改错了。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/page.py" />
      <source>In use</source>
      <translation>使用中</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/page.py" />
      <source>Model in use: {0}</source>
      <translation>当前模型：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/progress_page.py" />
      <source>The curve begins at {0} checked sentences.</source>
      <translation>核对满 {0} 句后开始绘制曲线。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/progress_page.py" />
      <source>Checked sentences</source>
      <translation>已核对的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/progress_page.py" />
      <source>On {0:,} sentences held out, retraining did better and is in use for: {1}</source>
      <translation>在留出的 {0:,} 句上，重新训练的效果更好，已用于：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/progress_page.py" />
      <source>On {0:,} sentences held out, retraining did no better, so the model stays as it was</source>
      <translation>在留出的 {0:,} 句上，重新训练没有更好的效果，模型保持不变</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Retrain</source>
      <translation>重新训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Train</source>
      <translation>训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>On top of</source>
      <translation>基础模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Tags</source>
      <translation>词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Keep the model's tags; train no parser</source>
      <translation>保留模型的标记集，不训练句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Take the data's tags; a treebank then trains a parser</source>
      <translation>采用数据的标记集；若是树库，同时训练句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Tag set</source>
      <translation>词性标记集</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Learning curve (takes twice as long)</source>
      <translation>学习曲线（耗时加倍）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Choose at least one layer.</source>
      <translation>请至少选择一个标注层。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Name the file to write.</source>
      <translation>请指定要写入的文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Replace</source>
      <translation>覆盖</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>This replaces {0}.</source>
      <translation>这将覆盖 {0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Browse…</source>
      <translation>浏览…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Weight</source>
      <translation>权重</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Hold out</source>
      <translation>留出比例</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Write to</source>
      <translation>保存到</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>How many times each new sentence counts</source>
      <translation>每个新句子在计数时算几次</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Any corpus format. A CoNLL-U treebank also trains a parser.</source>
      <translation>语料格式不限。CoNLL-U 树库还会训练句法分析器。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Train on</source>
      <translation>训练数据</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>Layers</source>
      <translation>标注层</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/retrain_dialog.py" />
      <source>The data has another tag set than the model ({0} …). Choose one, and train again.</source>
      <translation>数据与模型的词性标记集不同（{0}……）。请选定一种，再开始训练。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/scores.py" />
      <source>{0}: A has {1:,} of {2:,} right, and B {3:,} of {4:,}</source>
      <translation>{0}：A 给出 {2:,} 个，对 {1:,} 个；B 给出 {4:,} 个，对 {3:,} 个</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/scores.py" />
      <source>In gold</source>
      <translation>标准答案数</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/trial_dialog.py" />
      <source>Reading the sentences</source>
      <translation>正在读取句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/trial_dialog.py" />
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/adapting/trial_dialog.py" />
      <source>Check some sentences, or add a corpus file.</source>
      <translation>请先核对一些句子，或添加语料文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>Check and next</source>
      <translation>核对并继续</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>Previous part of this long document</source>
      <translation>这篇长文档的上一部分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>Next part of this long document</source>
      <translation>这篇长文档的下一部分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>New text</source>
      <translation>新文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>{0:,} of {1:,} checked</source>
      <translation>已核对 {0:,} / {1:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>Note: {0}</source>
      <translation>备注：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_card.py" />
      <source>Enter follows the filter and order in the View menu</source>
      <translation>Enter 按“视图”菜单设定的筛选和排序转到下一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_list.py" />
      <source>Documents</source>
      <translation>文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_list.py" />
      <source>Import text…</source>
      <translation>导入文本…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/document_list.py" />
      <source>Sentences checked</source>
      <translation>已核对的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Edit…</source>
      <translation>编辑…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Entity types</source>
      <translation>实体类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Scheme</source>
      <translation>标注方案</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>In this document, suggestions included</source>
      <translation>本文档中的数量，含建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Enter vouches for: {0}</source>
      <translation>按 Enter 核对的标注层：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>These may be one type: {0}</source>
      <translation>这些可能是同一类型：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Merge them</source>
      <translation>合并</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Select text, then press its type's key</source>
      <translation>选中文字，再按类型的按键</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>A accepts a suggestion, X rejects it</source>
      <translation>A 采纳建议，X 否决建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>Space goes to the next suggestion</source>
      <translation>空格键跳到下一条建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/scheme_panel.py" />
      <source>R marks the other occurrences</source>
      <translation>R 标注文中其他相同的字串</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/annotate/view.py" />
      <source>Document</source>
      <translation>文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/canvas/panel.py" />
      <source>Lift the pin</source>
      <translation>解除固定</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/canvas/view.py" />
      <source>Scroll sideways</source>
      <translation>左右滚动</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/canvas/view.py" />
      <source>Scroll up or down</source>
      <translation>上下滚动</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>typed</source>
      <translation>手动输入</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Untouched</source>
      <translation>未改动</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Edited</source>
      <translation>已编辑</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Checked</source>
      <translation>已核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Flagged</source>
      <translation>待议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Suggested by {0}. It counts only if you accept it</source>
      <translation>{0} 的建议，采纳后才生效</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Suggested by the model. Checking the sentence accepts it</source>
      <translation>模型的建议，核对本句即视为采纳</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>Marking this joins the two sentences</source>
      <translation>标注后两句将合为一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>changed by the last step</source>
      <translation>上一步有改动</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>{0:.0%} doubt</source>
      <translation>出错概率 {0:.0%}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>pinned: {0}</source>
      <translation>已固定：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>the model reads {0}</source>
      <translation>模型分析为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/descriptions.py" />
      <source>the classic decoder reads {0}</source>
      <translation>经典解码器分析为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>The export would replace files in {0} that lexgui did not write, or that were changed since: {1:,}</source>
      <translation>导出将覆盖 {0} 中并非 lexgui 写出、或写出后又被改动的文件：{1:,} 个</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>A sentence</source>
      <translation>一个句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>A whole document, as it was imported</source>
      <translation>一整篇文档（保持导入时的原样）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>&amp;Split by document into train, dev and test</source>
      <translation>按文档划分为训练集、开发集和测试集(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>Train set</source>
      <translation>训练集</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>Dev set</source>
      <translation>开发集</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>Test set</source>
      <translation>测试集</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>&amp;Format</source>
      <translation>格式(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>A &amp;record is</source>
      <translation>每条记录(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>&amp;Include</source>
      <translation>范围(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>What a record is</source>
      <translation>每条记录的单位</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>What to include</source>
      <translation>导出范围</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>All files (*)</source>
      <translation>所有文件 (*)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>The fully checked documents ({0:,})</source>
      <translation>全部核对完的文档（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>All documents ({0:,})</source>
      <translation>所有文档（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>The checked sentences ({0:,})</source>
      <translation>已核对的句子（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>All sentences ({0:,})</source>
      <translation>全部句子（{0:,}）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>No document is fully checked yet. Finish one, or export all documents.</source>
      <translation>还没有全部核对完的文档。请先核对完一篇，或导出所有文档。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>No sentence is checked yet. Check some, or export all sentences.</source>
      <translation>还没有已核对的句子。请先核对一些，或导出全部句子。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/exporting.py" />
      <source>Give at least one part a size above 0.</source>
      <translation>请至少把一个部分的比例设为大于 0。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/files.py" />
      <source>&amp;Look in:</source>
      <translation>查找范围(&amp;L)：</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/files.py" />
      <source>Files of &amp;type:</source>
      <translation>文件类型(&amp;T)：</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>History of this sentence</source>
      <translation>本句的历史记录</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>Versions</source>
      <translation>版本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>When</source>
      <translation>时间</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>Who</source>
      <translation>标注者</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>Change</source>
      <translation>改动</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>{0} (undone)</source>
      <translation>{0}（已撤销）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>As it was at first</source>
      <translation>最初的版本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>The sentence in this version</source>
      <translation>此版本的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>Restore this version</source>
      <translation>恢复此版本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/history.py" />
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>Import into {0}</source>
      <translation>导入到 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>Skip malformed lines</source>
      <translation>跳过格式错误的行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>The annotation is right: mark its sentences as checked</source>
      <translation>标注无误：把这些句子记为已核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>The first sentences, as they will be read</source>
      <translation>开头几句的读入效果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>Choose its format, or Raw text to take it as it stands.</source>
      <translation>请选择其格式，或选择纯文本按原样读入。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>Line {0}: {1}</source>
      <translation>第 {0} 行：{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/dialog.py" />
      <source>… and {0:,} more</source>
      <translation>……另有 {0:,} 条</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>&amp;Preview (files: {0:,})</source>
      <translation>预览（共 {0:,} 个文件）(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>&amp;Encoding</source>
      <translation>编码(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>&amp;Text in</source>
      <translation>文本字段(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>The field that holds the text</source>
      <translation>存放文本的字段</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>E&amp;ntities in</source>
      <translation>实体字段(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>The field that holds the entities</source>
      <translation>存放实体的字段</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>An en&amp;d is</source>
      <translation>终点位置(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>What a span's end is</source>
      <translation>区间终点的含义</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>&amp;Offsets count</source>
      <translation>计数单位(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>What the offsets count</source>
      <translation>位置的计数单位</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>The names of the tags 0, 1, 2, …</source>
      <translation>标签 0、1、2……的专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>Tags 0, 1, 2, …</source>
      <translation>标签 0、1、2……</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>&amp;Rejoin lines that were broken at a fixed width</source>
      <translation>接合按固定宽度折断的行(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>after the last character</source>
      <translation>末字之后</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>the last character</source>
      <translation>末字本身</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>characters</source>
      <translation>字符</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>UTF-16 units</source>
      <translation>UTF-16 码元</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>tokens</source>
      <translation>字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>Detect</source>
      <translation>自动检测</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/form.py" />
      <source>Detect: {0}</source>
      <translation>自动检测：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/mapping.py" />
      <source>The file's types become</source>
      <translation>类型对应关系</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/mapping.py" />
      <source>Mapped by their likeness to the scheme's types: {0}</source>
      <translation>已自动对应到标注方案中的相近类型：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/mapping.py" />
      <source>What {0} becomes</source>
      <translation>{0} 对应的类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/mapping.py" />
      <source>{0} (turned off)</source>
      <translation>{0}（已关闭）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/mapping.py" />
      <source>{0} (a new type)</source>
      <translation>{0}（新类型）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/mapping.py" />
      <source>Leave out</source>
      <translation>不导入</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/importing/sample.py" />
      <source>The first sentences</source>
      <translation>开头几句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/restoring.py" />
      <source>Restore from backup</source>
      <translation>从备份恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/restoring.py" />
      <source>Backups</source>
      <translation>备份</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/restoring.py" />
      <source>Project</source>
      <translation>项目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/restoring.py" />
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/restoring.py" />
      <source>The backup opens as a new project. Nothing is replaced.</source>
      <translation>备份将作为新项目打开，不会覆盖任何文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/restoring.py" />
      <source>Restore</source>
      <translation>恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Keys and marks</source>
      <translation>快捷键与标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Keys</source>
      <translation>快捷键</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Command</source>
      <translation>命令</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>On the strip</source>
      <translation>在编辑条上</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Anywhere</source>
      <translation>任意位置</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Mouse and marks</source>
      <translation>鼠标与标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Mouse</source>
      <translation>鼠标</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Marks</source>
      <translation>标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Click a word or an entity</source>
      <translation>单击词或实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Select it</source>
      <translation>选中</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Drag, or Shift+click</source>
      <translation>拖动，或 Shift+单击</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Select more</source>
      <translation>扩大选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Click inside a selected word</source>
      <translation>单击已选词的内部</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Split it there</source>
      <translation>在该处拆分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Click the gap between two words</source>
      <translation>单击两词之间的空隙</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Click a tag</source>
      <translation>单击词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Choose another</source>
      <translation>改选词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Double-click an entity</source>
      <translation>双击实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Change its type</source>
      <translation>更改类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Drag an end of a bracket</source>
      <translation>拖动实体括线的一端</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Resize it</source>
      <translation>调整范围</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Right-click</source>
      <translation>右键单击</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>All that applies here</source>
      <translation>此处可用的全部操作</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>A pin</source>
      <translation>图钉</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Your decision, which decoding keeps</source>
      <translation>人工固定的标注，解码时保持不变</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>A green box with a bold tag</source>
      <translation>绿框加粗体词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>Changed by the last step</source>
      <translation>上一步改动的内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>? and a dotted underline</source>
      <translation>? 加点状下划线</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>The model has doubts</source>
      <translation>置信度低</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>? and a solid underline</source>
      <translation>? 加实线下划线</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>The model has grave doubts</source>
      <translation>置信度很低</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>≠ model</source>
      <translation>≠ 模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>The model would read it otherwise</source>
      <translation>模型的分析与此不同</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>≠ classic</source>
      <translation>≠ 经典</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/dialogs/shortcut_sheet.py" />
      <source>The classic decoder differs</source>
      <translation>经典解码器的结果不同</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Split after</source>
      <translation>拆分位置</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Character {0}</source>
      <translation>第 {0} 个字之后</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Merge</source>
      <translation>合并</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Merge with the previous word</source>
      <translation>与前一个词合并</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Tag…</source>
      <translation>词性…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Next-best reading…</source>
      <translation>次优结果…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Lift the pins here</source>
      <translation>解除此处的固定</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Lift all pins</source>
      <translation>解除全部固定</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Entity…</source>
      <translation>实体…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Accept the suggestion</source>
      <translation>采纳建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Reject the suggestion</source>
      <translation>否决建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Next suggestion</source>
      <translation>下一条建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Previous suggestion</source>
      <translation>上一条建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Resize the entity</source>
      <translation>调整实体范围</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Start earlier</source>
      <translation>起点前移</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Start later</source>
      <translation>起点后移</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>End later</source>
      <translation>终点后移</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>End earlier</source>
      <translation>终点前移</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Remove the entity</source>
      <translation>删除实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Select</source>
      <translation>选择</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Next word</source>
      <translation>下一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Previous word</source>
      <translation>上一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Extend to the right</source>
      <translation>向右扩展</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Extend to the left</source>
      <translation>向左扩展</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Next character</source>
      <translation>下一个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Previous character</source>
      <translation>上一个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>First word</source>
      <translation>第一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>The entity round it</source>
      <translation>所在的实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Next doubtful word</source>
      <translation>下一个低置信度的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Scheme: types, tags and layers…</source>
      <translation>标注方案：类型、词性和标注层…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Undo: {0}</source>
      <translation>撤销：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Redo: {0}</source>
      <translation>重做：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>Drag, or ← → and Shift, to select. Enter checks. F1: all keys</source>
      <translation>拖动鼠标，或用 Shift 加 ← → 选择。Enter 核对。F1：全部快捷键</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/commands.py" />
      <source>On the strip: ← → select, S split, M merge, T tag, E entity, Enter check. F1: all keys</source>
      <translation>编辑条：← → 选择，S 拆分，M 合并，T 词性，E 实体，Enter 核对。F1：全部快捷键</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/label_commands.py" />
      <source>Mark as a person</source>
      <translation>标为人名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/label_commands.py" />
      <source>Mark as a place</source>
      <translation>标为地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/label_commands.py" />
      <source>Mark as an organisation</source>
      <translation>标为机构名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/label_commands.py" />
      <source>Other labels</source>
      <translation>其他标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/label_commands.py" />
      <source>Mark as {0}</source>
      <translation>标为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/label_commands.py" />
      <source>Tag as {0}</source>
      <translation>词性标为 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>Add as a tag of your own…</source>
      <translation>添加为自定义词性…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>Type a tag or its meaning</source>
      <translation>输入词性标记或其含义</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>Add as a type of your own…</source>
      <translation>添加为自定义类型…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>Type an entity type</source>
      <translation>输入实体类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>Enter takes the first reading; ↓ goes to the others</source>
      <translation>按 Enter 采用第一个结果，按 ↓ 选择其他结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>Take the reading {0}</source>
      <translation>采用结果 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/prompts.py" />
      <source>What does {0} mean?</source>
      <translation>{0} 表示什么？</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>Next best</source>
      <translation>次优</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>Characters {0:,}–{1:,} of {2:,}</source>
      <translation>第 {0:,}–{1:,} 字，共 {2:,} 字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>≠ marks where the model, explained below, differs</source>
      <translation>≠ 表示模型的结果不同，原因见下方</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>Example</source>
      <translation>示例</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>Click a word to see why, or to correct it</source>
      <translation>单击一个词，查看原因或进行校正</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_card.py" />
      <source>Enter or a correction adds it to the list</source>
      <translation>按 Enter 或作出校正后即加入列表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Check the rest of the document</source>
      <translation>核对文档的其余部分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Uncheck</source>
      <translation>取消核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Flag or unflag</source>
      <translation>标为待议或取消待议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Note…</source>
      <translation>备注…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Correct a typo…</source>
      <translation>改正错字…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>History…</source>
      <translation>历史记录…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Start a new sentence here</source>
      <translation>从此处另起一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Join with the next sentence</source>
      <translation>与下一句合并</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Next sentence</source>
      <translation>下一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Previous sentence</source>
      <translation>上一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Next document</source>
      <translation>下一篇文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Previous document</source>
      <translation>上一篇文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Go to sentence…</source>
      <translation>转到句子…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Next page, or passage of a very long sentence</source>
      <translation>下一页，或超长句的下一段</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Previous page, or passage of a very long sentence</source>
      <translation>上一页，或超长句的上一段</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Copy as word/tag</source>
      <translation>复制为“词/词性”</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Resume background analysis</source>
      <translation>继续后台分析</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Remove the sentence</source>
      <translation>删除本句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Remove its whole document</source>
      <translation>删除本句所在的文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Checked. That was the last in the list; unchecked sentences: {0:,}</source>
      <translation>已核对。这是列表中的最后一句；还有 {0:,} 句未核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>There is no further sentence in the list</source>
      <translation>列表中没有更多句子了</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>The list is empty</source>
      <translation>列表为空</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Go to sentence</source>
      <translation>转到句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Its number in the list, from 1 to {0:,}:</source>
      <translation>句子在列表中的序号（1 到 {0:,}）：</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>A note on this sentence:</source>
      <translation>本句的备注：</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Correct a typo</source>
      <translation>改正错字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Words, tags and entities round the change are kept.</source>
      <translation>改动处前后的分词、词性和实体都会保留。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>This sentence has not been changed yet</source>
      <translation>本句还没有改动过</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Copied the sentence</source>
      <translation>已复制本句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Remove a sentence</source>
      <translation>删除句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Removed the sentence. Undo brings it back</source>
      <translation>已删除本句。撤销即可恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Sentences removed with {0}: {1:,}. Undo brings them back</source>
      <translation>已删除 {0} 的 {1:,} 个句子。撤销即可恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>Remove the document {0}</source>
      <translation>删除文档 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/sentence_commands.py" />
      <source>This sentence is not in the list</source>
      <translation>本句不在列表中</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/strip.py" />
      <source>Edit strip</source>
      <translation>编辑条</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/strip.py" />
      <source>Click to split the word here</source>
      <translation>单击可在此处拆分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/strip.py" />
      <source>Click to merge these words</source>
      <translation>单击可合并这两个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/text_box.py" />
      <source>Type or paste Chinese text</source>
      <translation>输入或粘贴中文文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/typing_commands.py" />
      <source>Type a new sentence</source>
      <translation>输入新句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/editing/typing_commands.py" />
      <source>Try a variation of this sentence</source>
      <translation>改写本句试一试</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Candidate</source>
      <translation>候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Type</source>
      <translation>类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Roles</source>
      <translation>角色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Inner score</source>
      <translation>内部得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Probability</source>
      <translation>概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Fate</source>
      <translation>取舍</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Source</source>
      <translation>来源</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>No entity was proposed.</source>
      <translation>没有实体候选。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/drawing.py" />
      <source>Less likely candidates left out: {0}</source>
      <translation>另有 {0} 个可能性较小的候选未列出</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>Accept the candidate (Enter)</source>
      <translation>采纳候选（Enter）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>Reject the candidate (Delete)</source>
      <translation>否决候选（Delete）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>{0} of {1} accepted</source>
      <translation>已采纳 {0} / {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>none proposed</source>
      <translation>没有候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>Entity candidates</source>
      <translation>实体候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>Accept</source>
      <translation>采纳</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/panel.py" />
      <source>Reject</source>
      <translation>否决</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/entities/rows.py" />
      <source>Probability {0}, inner score {1}</source>
      <translation>概率 {0}，内部得分 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/dot.py" />
      <source>No-cover graph</source>
      <translation>无覆盖歧义词图</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/export.py" />
      <source>{0}: the name must end in one of {1}</source>
      <translation>{0}：扩展名必须是 {1} 之一</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/export.py" />
      <source>The figure is too large for a picture. Choose SVG or PDF, or a shorter text</source>
      <translation>图太大，无法存为位图。请选择 SVG 或 PDF，或缩短文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/handout.py" />
      <source>Word graphs</source>
      <translation>词图</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/handout.py" />
      <source>Each cell holds the best score so far, and points to the cell that it came from.</source>
      <translation>每格记录累计最优得分，箭头指向最优前驱。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/handout.py" />
      <source>Dependency tree</source>
      <translation>依存句法树</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/handout.py" />
      <source>The arithmetic</source>
      <translation>计算过程</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/handout.py" />
      <source>Total</source>
      <translation>合计</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Export figure</source>
      <translation>导出图形</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Copy figure</source>
      <translation>复制图形</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Words and entities</source>
      <translation>分词与实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Trellis</source>
      <translation>维特比网格</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Inspector</source>
      <translation>详解</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Whole window</source>
      <translation>整个窗口</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>{0}…</source>
      <translation>{0}…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Word graphs for Graphviz…</source>
      <translation>词图（Graphviz 格式）…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>The view in focus</source>
      <translation>当前视图</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Export handout…</source>
      <translation>导出讲义…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Theme</source>
      <translation>主题</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Presentation mode</source>
      <translation>演示模式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>There is no tree: the model needs a parser.</source>
      <translation>没有句法树：模型需要带句法分析器。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Graphviz graph (*.dot)</source>
      <translation>Graphviz 图 (*.dot)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/menus.py" />
      <source>Web page (*.html)</source>
      <translation>网页 (*.html)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/saving.py" />
      <source>Export figure…</source>
      <translation>导出图形…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/saving.py" />
      <source>The figure is on the clipboard.</source>
      <translation>图形已复制到剪贴板。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/saving.py" />
      <source>PNG picture (*.png)</source>
      <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/saving.py" />
      <source>SVG drawing (*.svg)</source>
      <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/saving.py" />
      <source>PDF document (*.pdf)</source>
      <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/saving.py" />
      <source>Saved {0}</source>
      <translation>已保存 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>A worksheet needs a sentence of 1 to {0} characters</source>
      <translation>练习纸上的句子应有 1 至 {0} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>A worksheet needs a role tagger: the other scores do not fit in two tables</source>
      <translation>只有角色标注器能生成练习纸：其他得分无法写成两张概率表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>Worksheet: {0}</source>
      <translation>练习：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>1. How many paths does this word graph have? {0}</source>
      <translation>1. 下面的词图共有多少条路径？{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>2. In a no-cover path, no run of neighbouring words spells a word. List all such paths.</source>
      <translation>2. 在无覆盖歧义的路径中，相邻的几个词不能恰好拼成一个词。请写出所有这样的路径。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>3. Fill in the cells. The tables give each probability and, in brackets, its natural logarithm. A cell holds the highest sum of a cell before it and the transition, plus its own emission. Draw an arrow back to that cell.</source>
      <translation>3. 填写网格。表中给出了各项概率，括号内是它的自然对数。把前一列各格的得分分别加上转移得分，取最大值，再加上本格的发射得分，就是本格的得分。请画箭头指向最优前驱。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>4. Follow the arrows back from the best ending. The roles are {0}</source>
      <translation>4. 从得分最高的结尾沿箭头回溯，角色序列是 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>5. Which names do they spell? {0}</source>
      <translation>5. 由此识别出哪些专名？{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>Answer key: {0}</source>
      <translation>参考答案：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>4. {0}, with the score {1}</source>
      <translation>4. {0}，得分 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>no name</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>start</source>
      <translation>句首</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>end</source>
      <translation>句末</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>Cell</source>
      <translation>格子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>From</source>
      <translation>前驱</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/figures/worksheet.py" />
      <source>Best so far + transition + emission</source>
      <translation>累计最优＋转移＋发射</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>{0} is not in the lexicon: a later stage built it. Its paths are not counted.</source>
      <translation>“{0}”是未登录词，由后续阶段识别得到，经过它的路径不计入总数。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>{0} is on the chosen path.</source>
      <translation>“{0}”在选定的路径上。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>{0} is not on the chosen path.</source>
      <translation>“{0}”不在选定的路径上。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>There are no words to draw.</source>
      <translation>没有可绘制的词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>chosen</source>
      <translation>选定路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>dropped by no-cover</source>
      <translation>因覆盖歧义删去</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>overlap</source>
      <translation>交叉歧义</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>not in the lexicon</source>
      <translation>未登录词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>Every way to cut the text into words of the lexicon: {0}.</source>
      <translation>按词表切分的全部路径：{0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/drawing.py" />
      <source>The cuts in which no run of neighbouring words spells a longer word: {0}.</source>
      <translation>不含覆盖歧义（相邻几个词不能连成一个词）的路径：{0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Path to compare with</source>
      <translation>用于对比的路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Compare with…</source>
      <translation>对比…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Forward maximum matching</source>
      <translation>正向最大匹配</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Backward maximum matching</source>
      <translation>逆向最大匹配</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Rough path {0}</source>
      <translation>粗分路径 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Click a word to see why; double-click it to pin it.</source>
      <translation>单击一个词查看原因，双击将其固定。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/panel.py" />
      <source>Pin as one word</source>
      <translation>固定为一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/state.py" />
      <source>No-cover drops {0}: with its neighbours it would spell {1}.</source>
      <translation>删去“{0}”：它与相邻的词可连成“{1}”，构成覆盖歧义。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/state.py" />
      <source>No-cover drops {0}: the words beside it would spell {1}.</source>
      <translation>删去“{0}”：它旁边的词可连成“{1}”，构成覆盖歧义。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/state.py" />
      <source>1 path</source>
      <translation>1 条路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/state.py" />
      <source>{0} paths</source>
      <translation>{0} 条路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/graphs/state.py" />
      <source>about {0} paths</source>
      <translation>约 {0} 条路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/account_view.py" />
      <source>Which sentences taught this?</source>
      <translation>这是从哪些句子学到的？</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/bars.py" />
      <source>Margin</source>
      <translation>分差</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/bars.py" />
      <source>for the winner</source>
      <translation>支持胜出方</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/bars.py" />
      <source>for the loser</source>
      <translation>支持落选方</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/explanation_view.py" />
      <source>Explanation</source>
      <translation>解释</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/ledger.py" />
      <source>back-off</source>
      <translation>回退</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/ledger.py" />
      <source>synonym</source>
      <translation>同义词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/ledger.py" />
      <source>pinned</source>
      <translation>已固定</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/ledger.py" />
      <source>bonus</source>
      <translation>加分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/panel.py" />
      <source>higher scores win</source>
      <translation>得分越高越好</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/subject.py" />
      <source>Nothing to explain</source>
      <translation>没有可解释的内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/subject.py" />
      <source>Type or paste some Chinese text.</source>
      <translation>请输入或粘贴中文文本。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/inspector/subject.py" />
      <source>Select a word, a cell or an entity to see its own arithmetic.</source>
      <translation>选中一个词、格子或实体，即可查看它的计算过程。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/manual/__init__.py" />
      <source>Manual</source>
      <translation>使用手册</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/manual/__init__.py" />
      <source>Licences and credits</source>
      <translation>许可与致谢</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/manual/reader.py" />
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/manual/reader.py" />
      <source>Search the manual</source>
      <translation>搜索手册</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/manual/reader.py" />
      <source>Back</source>
      <translation>返回</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/__init__.py" />
      <source>Methods</source>
      <translation>分析方法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/__init__.py" />
      <source>Knowledge and name lists</source>
      <translation>知识表与名单</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/__init__.py" />
      <source>Use a model file…</source>
      <translation>使用模型文件…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/__init__.py" />
      <source>Use the bundled model</source>
      <translation>使用内置模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/__init__.py" />
      <source>About this model</source>
      <translation>关于此模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/choosing.py" />
      <source>Models</source>
      <translation>模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/choosing.py" />
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/choosing.py" />
      <source>Use a model file</source>
      <translation>使用模型文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/choosing.py" />
      <source>This project uses the model {0}</source>
      <translation>本项目使用模型 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/choosing.py" />
      <source>This project uses the bundled model</source>
      <translation>本项目使用内置模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Count</source>
      <translation>频次</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Count (optional)</source>
      <translation>词频（选填）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Tag (optional)</source>
      <translation>词性（选填）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>A word without a count is kept whole; a count of 0 takes it out of the lexicon. Enter or a double click edits a row.</source>
      <translation>不填词频的词不会被切开；词频为 0 则把它从词表中去掉。按 Enter 或双击可编辑一行。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Shown: {0:,} of {1:,}</source>
      <translation>显示 {0:,} / {1:,} 条</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>No entry passes the filter.</source>
      <translation>没有符合筛选条件的条目。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>No entries yet. Type a word above, or import a file with lines of: word [count] [tag]</source>
      <translation>还没有词条。请在上方输入一个词，或导入文件，每行格式为：词 [词频] [词性]</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Entries read from {0}: {1:,}</source>
      <translation>从 {0} 读入 {1:,} 条</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>{0} is in the user dictionary</source>
      <translation>{0} 已加入用户词典</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/dictionary.py" />
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/entries.py" />
      <source>Filter</source>
      <translation>筛选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/entries.py" />
      <source>Import…</source>
      <translation>导入…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/entries.py" />
      <source>Remove</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/entries.py" />
      <source>Select the entries to remove first</source>
      <translation>请先选中要删除的条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/entries.py" />
      <source>Removed. Undo restores it</source>
      <translation>已删除。可用“撤销”恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/entries.py" />
      <source>Import entries</source>
      <translation>导入条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Entries</source>
      <translation>条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Entry</source>
      <translation>条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Your names of persons</source>
      <translation>自定义人名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Your names of places</source>
      <translation>自定义地名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Your names of organisations</source>
      <translation>自定义机构名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>List</source>
      <translation>表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>New entry</source>
      <translation>新条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Shown: {0:,} of {1:,}. Yours: {2:,}</source>
      <translation>显示 {0:,} / {1:,} 条，自定义 {2:,} 条</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>These names are merged into the role counts, so names built like them become likelier too.</source>
      <translation>名单会并入角色计数，构成方式相近的专名也会更容易识别。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>A list proposes candidates, and the context decides. A file has one entry a line.</source>
      <translation>知识表只用来产生候选，取舍由上下文决定。文件中每行一个条目。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>No names yet. Type one above, or import a file with one name a line.</source>
      <translation>名单还是空的。请在上方输入，或导入每行一个专名的文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Yours</source>
      <translation>自定义</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Bundled</source>
      <translation>内置</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>Only your own entries can be removed</source>
      <translation>只能删除自定义的条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/lists.py" />
      <source>{0} is in the list “{1}”</source>
      <translation>{0} 已加入“{1}”表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Decoding</source>
      <translation>解码</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Decoder</source>
      <translation>解码器</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>The learned one weighs the papers' scores with context. The classic one uses them alone.</source>
      <translation>学习型解码器用学到的权重综合各种特征；经典解码器只用论文中的概率模型。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Word graph</source>
      <translation>词图</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>No-cover forbids any run of words that spells a longer word.</source>
      <translation>无覆盖歧义词图中，相邻的几个词不能连成一个更长的词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Rough paths</source>
      <translation>粗分路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>How many first segmentations are searched for names.</source>
      <translation>取前几条粗分路径做专名识别。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Proposing names</source>
      <translation>产生专名候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Role tagging</source>
      <translation>角色标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Patterns of roles, such as surname and given name.</source>
      <translation>按角色模式识别，如“姓 + 名”。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Role sequences</source>
      <translation>角色序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>How many of the best sequences propose names.</source>
      <translation>取前几个最优角色序列产生候选。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Knowledge lists</source>
      <translation>知识表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Known names, surnames, suffixes and cue words.</source>
      <translation>已知专名、姓氏、后缀和指示词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Templates</source>
      <translation>模板</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Organisations built round a place or another name.</source>
      <translation>内部含有地名或其他专名的机构名。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Pool of kernels</source>
      <translation>机构名缓存池</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Short forms of organisations named in the paragraph.</source>
      <translation>识别本段已出现的机构名的简称。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Name lists</source>
      <translation>名单</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Lists of names, yours too, add to the role counts.</source>
      <translation>把名单（含自定义的）并入角色计数。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Inner models</source>
      <translation>内部模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Score a name by its own characters and words.</source>
      <translation>根据专名内部的字和词估计其概率。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Escape back-off</source>
      <translation>逃逸概率回退</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>An unseen pair falls back on a shorter context.</source>
      <translation>未出现过的搭配回退到低阶模型。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Synonyms</source>
      <translation>同义词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>An unseen pair borrows the counts of a synonym.</source>
      <translation>未出现过的搭配借用同义词的计数。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Parts of speech</source>
      <translation>词性标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Tagger</source>
      <translation>标注器</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>The family model also looks at the neighbouring words.</source>
      <translation>马尔可夫族模型还会参考相邻的词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Parser</source>
      <translation>句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Choose the tags together with a dependency tree.</source>
      <translation>同时选定词性和依存句法树。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Reset to the defaults</source>
      <translation>恢复默认设置</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>Mark where they differ</source>
      <translation>标出两者的不同之处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>The model now reads: {0}</source>
      <translation>模型现在分析为：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/model/methods.py" />
      <source>The model reads this sentence as before</source>
      <translation>模型对本句的分析没有变化</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/rendering.py" />
      <source>This model has no parser: train one on a CoNLL-U treebank, and use --model</source>
      <translation>此模型没有句法分析器：请用 CoNLL-U 树库训练一个，再通过 --model 使用</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/rendering.py" />
      <source>There is no names layer: it needs the learned decoder, and a model with weights</source>
      <translation>没有专名层：它需要学习型解码器和带权重的模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/dialog.py" />
      <source>A type without a tick is neither suggested nor exported. Give a label another's name to merge them. Renaming, merging and deleting change every use, and Undo takes that back.</source>
      <translation>未勾选的类型不再建议，也不导出。把一个标记改成另一个标记的名字，即可合并两者。改名、合并和删除对整个项目生效，均可撤销。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/dialog.py" />
      <source>OK</source>
      <translation>确定</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>How entities may overlap</source>
      <translation>实体的重叠方式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Entities do not overlap</source>
      <translation>实体互不重叠</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Entities may nest</source>
      <translation>实体可以嵌套</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Entities may nest, cross or share a span</source>
      <translation>实体可以嵌套、交叉或范围相同</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Load…</source>
      <translation>载入…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Save as…</source>
      <translation>另存为…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Type a new label into the last row</source>
      <translation>在最后一行输入新标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>The project annotates:</source>
      <translation>本项目标注：</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Choose at least one layer</source>
      <translation>请至少选择一个标注层</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Schemes (*.toml)</source>
      <translation>标注方案 (*.toml)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Load a scheme</source>
      <translation>载入标注方案</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Save the scheme</source>
      <translation>保存标注方案</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>Every {0} becomes {1}</source>
      <translation>所有 {0} 都将改为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>{0} is deleted wherever it is used</source>
      <translation>项目中所有的 {0} 标注都将删除</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/editor.py" />
      <source>{0} takes the key {1} from “{2}”</source>
      <translation>{0} 将占用“{2}”的按键 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/label_table.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/label_table.py" />
      <source>Description</source>
      <translation>说明</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/label_table.py" />
      <source>Key</source>
      <translation>按键</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/label_table.py" />
      <source>Colour</source>
      <translation>颜色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>New project</source>
      <translation>新建项目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>Project file</source>
      <translation>项目文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>None yet. It can be imported later</source>
      <translation>暂无，可以稍后导入</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>Files…</source>
      <translation>文件…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>A folder…</source>
      <translation>文件夹…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>lexgui projects (*{0})</source>
      <translation>lexgui 项目 (*{0})</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>Import files</source>
      <translation>导入文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>Import a folder</source>
      <translation>导入文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>Create</source>
      <translation>创建</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/scheme/new_project.py" />
      <source>There is no folder {0}</source>
      <translation>没有 {0} 这个文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>There is no entity here</source>
      <translation>此处没有实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Search</source>
      <translation>检索</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Consistency</source>
      <translation>一致性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Search and correct…</source>
      <translation>检索与校正…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Mark its other occurrences in the document…</source>
      <translation>标注本文档中其他相同的字串…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Mark its other occurrences in the project…</source>
      <translation>标注整个项目中其他相同的字串…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Next hit</source>
      <translation>下一处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Previous hit</source>
      <translation>上一处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/__init__.py" />
      <source>Consistency report</source>
      <translation>一致性报告</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Filter the strings</source>
      <translation>筛选字串</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Check again</source>
      <translation>重新检查</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>String</source>
      <translation>字串</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Varies in</source>
      <translation>不一致之处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Readings</source>
      <translation>各种标法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Strings that vary</source>
      <translation>标注不一致的字串</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Reading</source>
      <translation>标法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Share</source>
      <translation>占比</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Readings of the string</source>
      <translation>该字串的各种标法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Comparing readings…</source>
      <translation>正在比较各种标法…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>No report yet.</source>
      <translation>还没有报告。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Strings that vary: {0:,}. Sentences have changed since this report</source>
      <translation>{0:,} 个字串标注不一致。生成报告后句子又有改动</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>Strings that vary: {0:,}. Enter shows the concordance; → picks one reading</source>
      <translation>{0:,} 个字串标注不一致。按 Enter 查看索引行，按 → 选择一种标法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/consistency_panel.py" />
      <source>No string here is cut, tagged or marked in more than one way.</source>
      <translation>所有字串的切分、词性和实体标注都是一致的。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>Correction</source>
      <translation>校正</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>Correct them as…</source>
      <translation>校正为…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>Tag, words or entity type</source>
      <translation>词性、切分或实体类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>A new label. Known: {0}</source>
      <translation>这是新标记。已有：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>A new label</source>
      <translation>这是新标记</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>tag, or none</source>
      <translation>词性，可留空</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>as in 中国/ns 人民</source>
      <translation>如 中国/ns 人民</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>type, as in PER</source>
      <translation>类型，如 PER</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>A label has no spaces, and none of / [ ] | =</source>
      <translation>标记不能含空格或 / [ ] | =</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/correction_bar.py" />
      <source>Apply to {0:,} ticked</source>
      <translation>应用到勾选的 {0:,} 处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Search by</source>
      <translation>检索方式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Search for</source>
      <translation>检索内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>This document</source>
      <translation>仅本文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Tick all</source>
      <translation>全选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Order of the hits</source>
      <translation>结果排序</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Before</source>
      <translation>上文</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>After</source>
      <translation>下文</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Becomes</source>
      <translation>改为</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Concordance</source>
      <translation>索引行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>no longer there</source>
      <translation>已不存在</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>edited</source>
      <translation>已编辑</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>checked</source>
      <translation>已核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>flagged</source>
      <translation>待议</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Searching… Hits so far: {0:,}</source>
      <translation>正在检索… 已找到 {0:,} 处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Hits: {0:,}. Sentences: {1:,}. Space ticks; Enter goes to the sentence</source>
      <translation>共 {0:,} 处，{1:,} 句。按空格勾选，按 Enter 转到该句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>These are the first {0:,} hits. Narrow the search to reach the rest</source>
      <translation>仅显示前 {0:,} 处。缩小检索范围可查看其余结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Stopped. Hits so far: {0:,}</source>
      <translation>已停止。已找到 {0:,} 处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Search the whole project, then correct the ticked hits in one step.</source>
      <translation>检索整个项目，再一次校正所有勾选的结果。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Stopped before anything was found.</source>
      <translation>已停止，尚未找到结果。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Nothing found.</source>
      <translation>没有找到。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Any characters, as in 北京</source>
      <translation>任意字串，如 北京</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Words in a row: 工作, 工作/vn, or 在 * 上</source>
      <translation>连续的词：工作、工作/vn 或 在 * 上</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>Tags in a row: nr nr, or p * f</source>
      <translation>连续的词性：nr nr 或 p * f</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>A name, a type or both: 北京, LOC, or 北京/LOC</source>
      <translation>专名、类型或两者：北京、LOC 或 北京/LOC</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/search/panel.py" />
      <source>An expression on the text, as in 第.届</source>
      <translation>匹配原文的表达式，如 第.届</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;Sentence</source>
      <translation>句子(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;Model</source>
      <translation>模型(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;Team</source>
      <translation>团队(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;Learn</source>
      <translation>学习(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/commands.py" />
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/shell/panel_tabs.py" />
      <source>Close {0}</source>
      <translation>关闭{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tables/controls.py" />
      <source>All sentences</source>
      <translation>全部句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tables/controls.py" />
      <source>Not checked</source>
      <translation>未核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tables/controls.py" />
      <source>Edited or checked</source>
      <translation>已编辑或已核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tables/controls.py" />
      <source>Sentences to look in</source>
      <translation>检索范围</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tables/controls.py" />
      <source>Kind of difference</source>
      <translation>差异类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tables/controls.py" />
      <source>All kinds</source>
      <translation>全部类型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Comparing</source>
      <translation>正在比较</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Second opinion</source>
      <translation>参考结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>No second opinion is loaded now</source>
      <translation>已清除全部参考结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Team</source>
      <translation>团队</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Hand out documents…</source>
      <translation>分发文档…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Take back, compare and merge…</source>
      <translation>收回、比较与合并…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Open another system's output</source>
      <translation>打开其他系统的输出</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Load a second opinion…</source>
      <translation>载入其他系统的参考结果…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/__init__.py" />
      <source>Forget the second opinions</source>
      <translation>清除参考结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/annotator.py" />
      <source>Your name</source>
      <translation>标注者姓名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/annotator.py" />
      <source>Your name, for each sentence's history and for your team:</source>
      <translation>你的姓名（用于修改历史和团队协作）：</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/annotator.py" />
      <source>Your name…</source>
      <translation>标注者姓名…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/details.py" />
      <source>Agreement</source>
      <translation>标注一致性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/details.py" />
      <source>Each pair of annotators: span F and Cohen's kappa</source>
      <translation>两两比较：F 值与 Cohen κ 系数</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/details.py" />
      <source>The types that two annotators gave the same span, over all pairs</source>
      <translation>类型混淆矩阵（同一片段，各对标注者合计）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/figures.py" />
      <source>F {0}   κ {1}   α {2}</source>
      <translation>F {0}   κ {1}   α {2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/figures.py" />
      <source>F {0}   α {1}</source>
      <translation>F {0}   α {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/figures.py" />
      <source>{0:,} shared, of {1:,} and {2:,}</source>
      <translation>我方 {1:,}，对方 {2:,}，一致 {0:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/figures.py" />
      <source>Span F over words; kappa and alpha over the gaps between characters</source>
      <translation>F 值按词计算；κ 和 α 系数按字间是否切分计算</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/figures.py" />
      <source>Span F over tagged words; kappa and alpha over the words cut alike</source>
      <translation>F 值按带词性的词计算；κ 和 α 系数按切分一致的词计算</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/figures.py" />
      <source>Span F over typed spans; kappa and alpha over each character's entity type</source>
      <translation>F 值按带类型的片段计算；κ 和 α 系数按每个字的实体类型计算</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Hand out documents</source>
      <translation>分发文档</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Names, with commas between them</source>
      <translation>姓名之间用逗号分隔</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Annotators</source>
      <translation>标注者</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Given to everyone</source>
      <translation>共同标注比例</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Who gets what</source>
      <translation>分配情况</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Hand out</source>
      <translation>分发</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Each file carries the scheme and the dictionary. Agreement is measured on the documents that everyone gets.</source>
      <translation>每个文件都带有标注方案和词典。一致性在共同标注的文档上计算。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>Name the annotators. Documents that are wholly checked are not handed out.</source>
      <translation>请填写标注者。已全部核对的文档不会分发。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>There are too few unfinished documents for so many. Give more to everyone.</source>
      <translation>未完成的文档不够分给这么多人。请提高共同标注比例。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>There is no such folder.</source>
      <translation>该文件夹不存在。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/handing_out.py" />
      <source>{0} exists, and may hold work. Choose another folder.</source>
      <translation>{0} 已存在，可能含有标注成果。请换一个文件夹。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Open theirs…</source>
      <translation>打开对方的标注…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Figures for checked sentences only</source>
      <translation>只统计已核对的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Compare again</source>
      <translation>重新比较</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>By pair and type…</source>
      <translation>两两比较与混淆矩阵…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Check settled sentences</source>
      <translation>裁定完的句子记为已核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Only those that one of the annotators has checked, and none has flagged</source>
      <translation>仅限至少有一人核对过，且无人标为待议的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Kind</source>
      <translation>类别</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Taken</source>
      <translation>采用</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Disagreements</source>
      <translation>分歧</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Mine</source>
      <translation>我方</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Open other people's projects or exports</source>
      <translation>打开他人的项目或导出文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>own edit</source>
      <translation>另行修改</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>← Take mine</source>
      <translation>← 采用我方</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>← Take the left</source>
      <translation>← 采用左侧</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Take theirs →</source>
      <translation>采用对方 →</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Take the right →</source>
      <translation>采用右侧 →</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Sentences compared: {0:,}. To take from them: {1:,}. Only mine: {2:,}</source>
      <translation>参与比较 {0:,} 句；待收回 {1:,} 句；仅我标注 {2:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Too small a sample to report: that takes {0} sentences and {1} entities.</source>
      <translation>样本太小，不宜作为正式结果：至少需要 {0} 句、{1} 个实体。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Sentences of theirs that match none here, and cannot be merged: {0:,}.</source>
      <translation>对方有 {0:,} 句与本项目对不上，无法合并。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>{0:,} of {1:,} decided</source>
      <translation>已裁定 {0:,} / {1:,}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Comparing…</source>
      <translation>正在比较…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>Open the projects that you handed out, or other people's exports of the same text.</source>
      <translation>请打开分发出去的项目，或他人对同一批文本的导出文件。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>No disagreements. Merge takes their work, flags and notes into this project.</source>
      <translation>没有分歧。“合并”会把对方的标注、待议标记和备注收入本项目。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>They have not worked on any sentence of this project.</source>
      <translation>对方尚未标注本项目中的任何句子。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/team/panel.py" />
      <source>No disagreements.</source>
      <translation>没有分歧。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tree/drawing.py" />
      <source>{0} is the root.</source>
      <translation>“{0}”是根节点。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tree/drawing.py" />
      <source>{0} modifies {1} as {2}.</source>
      <translation>“{0}”依存于“{1}”，关系为 {2}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tree/drawing.py" />
      <source>Syntax changed its tag from {0} to {1}.</source>
      <translation>句法分析把它的词性从 {0} 改为 {1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tree/panel.py" />
      <source>Tags that syntax changed: {0}</source>
      <translation>句法分析改动的词性：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/decoder_switch.py" />
      <source>What decides the result: learned weights, or the classic models of the papers alone</source>
      <translation>用哪种解码器决定结果：学到的权重，或论文中的经典模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/drawing.py" />
      <source>The model does not consider this here.</source>
      <translation>此状态已被剪枝。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/drawing.py" />
      <source>Features {0}, best so far {1}, posterior {2}</source>
      <translation>特征得分 {0}，累计最优 {1}，后验概率 {2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/drawing.py" />
      <source>Emission {0}, best so far {1}, posterior {2}</source>
      <translation>发射得分 {0}，累计最优 {1}，后验概率 {2}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/headings.py" />
      <source>{0}: accepted</source>
      <translation>{0}：已采纳</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/headings.py" />
      <source>{0}: rejected</source>
      <translation>{0}：未采纳</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/headings.py" />
      <source>No name is on this path.</source>
      <translation>这条路径上没有专名。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/headings.py" />
      <source>No pattern matches these roles.</source>
      <translation>这些角色不符合任何模式。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/headings.py" />
      <source>Names</source>
      <translation>专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/headings.py" />
      <source>Pattern</source>
      <translation>模式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Force a tag</source>
      <translation>指定词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Force a role (or type its letter)</source>
      <translation>指定角色（也可直接按字母键）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Translit.</source>
      <translation>译名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Org.</source>
      <translation>机构名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>POS</source>
      <translation>词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>The number in each cell</source>
      <translation>格子中显示的数值</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Best so far</source>
      <translation>累计最优</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Posterior</source>
      <translation>后验概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Better sequence</source>
      <translation>上一个序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Next-best sequence</source>
      <translation>下一个序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Better rough path</source>
      <translation>上一条粗分路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Next rough path</source>
      <translation>下一条粗分路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Show all rows</source>
      <translation>显示所有行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>The least likely rows give way when there is no room for them.</source>
      <translation>空间不足时，可能性最小的几行会隐藏。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Features</source>
      <translation>特征得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Sequence {0}</source>
      <translation>序列 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Rough path {0} of {1}</source>
      <translation>粗分路径 {0} / {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>It comes from sequence {0} of rough path {1}</source>
      <translation>来自粗分路径 {1} 的序列 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>{0} behind the best (dashed)</source>
      <translation>得分比最优路径（虚线）低 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>Best path: {0}</source>
      <translation>最优路径：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/panel.py" />
      <source>All {0} rows</source>
      <translation>全部 {0} 行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>Names layer</source>
      <translation>专名层</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>Decides</source>
      <translation>决定结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>The best path of this trellis gives the names. Roles are among its features.</source>
      <translation>这个网格的最优路径就是专名识别的结果，角色只是它的特征之一。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>The best path of this trellis gives the tags.</source>
      <translation>这个网格的最优路径就是词性标注的结果。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>Only proposes</source>
      <translation>只产生候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>Its patterns are only candidates. Under the learned decoder the names layer decides, and under the classic one the class model.</source>
      <translation>匹配到的模式只是候选。用学习型解码器时由专名层取舍，用经典解码器时由基于类的语言模型取舍。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>bold: sequence {0}; dashed: the best</source>
      <translation>粗线：序列 {0}；虚线：最优序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>bold: the best sequence</source>
      <translation>粗线：最优序列</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>rough path {0}</source>
      <translation>粗分路径 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>cells: best score so far</source>
      <translation>格内：累计最优得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>cells: their own score</source>
      <translation>格内：本格得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>cells: posterior probability</source>
      <translation>格内：后验概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>outside names</source>
      <translation>非专名</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>{0}: first</source>
      <translation>{0}首字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>{0}: middle</source>
      <translation>{0}中间字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>{0}: last</source>
      <translation>{0}末字</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/trellis/state.py" />
      <source>{0}: alone</source>
      <translation>单字{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Folder of lessons</source>
      <translation>课程文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Lessons</source>
      <translation>课程</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Step-by-step player</source>
      <translation>逐步演示</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>What if</source>
      <translation>假设实验</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Toy model</source>
      <translation>手算模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Model browser</source>
      <translation>模型浏览器</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Predict the next cell</source>
      <translation>预测下一格</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Add a folder of lessons…</source>
      <translation>添加课程文件夹…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Export worksheet and answer key…</source>
      <translation>导出练习纸和答案…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Export this page's figure…</source>
      <translation>导出本页图形…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/__init__.py" />
      <source>Back to the analysis</source>
      <translation>返回分析页</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>The best way in</source>
      <translation>最优的前驱</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>The cell's score</source>
      <translation>格子的得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>optional</source>
      <translation>选填</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>Score</source>
      <translation>得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>Check</source>
      <translation>核对答案</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>Go on</source>
      <translation>继续</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>Write the score as a number, such as −12.3.</source>
      <translation>得分应为数字，如 −12.3。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/answer_bar.py" />
      <source>{0} of {1} right</source>
      <translation>答对 {0} / {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>What to browse</source>
      <translation>浏览内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Tokens of a role</source>
      <translation>角色的常见字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Roles of a token</source>
      <translation>字词的角色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Sentence to counts</source>
      <translation>字词的角色分布</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Role</source>
      <translation>角色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Token</source>
      <translation>字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>A character or a word</source>
      <translation>一个字或一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Tagged sentence</source>
      <translation>已标注的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>The sentence on show, or type a tagged one: 记者/n 王/nr 小明/nr 报道/v</source>
      <translation>默认用当前句，也可输入已标注的句子：记者/n 王/nr 小明/nr 报道/v</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>About the selection</source>
      <translation>所选内容的说明</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>This cannot be read: {0}</source>
      <translation>无法解析：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Choose a cell to see its counts.</source>
      <translation>选择一个格子，查看它的计数。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Double-click a token, or press Enter, to see its roles.</source>
      <translation>双击字词或按 Enter，查看它的角色。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Double-click a role, or press Enter, to see its commonest tokens.</source>
      <translation>双击角色或按 Enter，查看它最常见的字词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/browser.py" />
      <source>Training adds 1 to each of these counts. Nothing is learnt here.</source>
      <translation>训练时，这些计数各加 1。这里只是演示，模型不会学习。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>The commonest tokens of {0}</source>
      <translation>{0} 最常见的字词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>No token was ever counted as {0}.</source>
      <translation>语料中没有字词作过 {0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>What {0} was counted as</source>
      <translation>“{0}”担任过的角色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>{0} was never counted as one token.</source>
      <translation>语料中“{0}”从未单独作为一个字词出现。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>Type a character or a word.</source>
      <translation>请输入一个字或一个词。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>Emission + 1</source>
      <translation>发射 + 1</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>Count now</source>
      <translation>现有计数</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>Transition + 1</source>
      <translation>转移 + 1</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/count_tables.py" />
      <source>Type or choose a sentence.</source>
      <translation>请输入或选择一个句子。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/heat_map.py" />
      <source>The chance of the column after the row</source>
      <translation>由行转移到列的概率</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/heat_map.py" />
      <source>· never seen</source>
      <translation>· 从未出现</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/heat_map.py" />
      <source>{0} → {1}: {2} of {3} times</source>
      <translation>{0} → {1}：{3} 次中有 {2} 次</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lesson_stage.py" />
      <source>Click a word, a cell or a candidate to see its arithmetic here.</source>
      <translation>单击词、格子或候选，这里会显示它的计算过程。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lesson_stage.py" />
      <source>The sentence</source>
      <translation>句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lesson_text.py" />
      <source>Lesson text</source>
      <translation>课文</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Step {0} of {1}</source>
      <translation>第 {0} 步，共 {1} 步</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Finish</source>
      <translation>完成</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Next lesson</source>
      <translation>下一课</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Next</source>
      <translation>下一步</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Lesson</source>
      <translation>课程</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Exercise</source>
      <translation>练习</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Previous</source>
      <translation>上一步</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Lessons that could not be read</source>
      <translation>无法读取的课程</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>✓ You have done it.</source>
      <translation>✓ 做对了。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/lessons.py" />
      <source>Your turn. Nothing here is saved.</source>
      <translation>请动手试一试。这里的操作不会保存。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/parts.py" />
      <source>Copy or export the figure</source>
      <translation>复制或导出图形</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/player.py" />
      <source>Stage</source>
      <translation>阶段</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/player.py" />
      <source>Predict</source>
      <translation>预测</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/player.py" />
      <source>Work out each cell before it is revealed</source>
      <translation>先自己算出每一格，再看答案</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/player.py" />
      <source>What happens in this step</source>
      <translation>这一步的说明</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Show the toy model</source>
      <translation>显示模型参数</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Worksheet…</source>
      <translation>练习纸…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Match name patterns</source>
      <translation>匹配人名模式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>The roles are the person tagger's, with their meanings and patterns</source>
      <translation>沿用人名角色的含义和模式</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Sentence</source>
      <translation>句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>A space in it forces a cut</source>
      <translation>有空格处一定切开</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Lexicon</source>
      <translation>词表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Words with spaces between. Every single character is a word too</source>
      <translation>词与词之间用空格隔开，每个单字也算一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Transitions: P(column | row)</source>
      <translation>转移概率 P(列 | 行)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>A line of roles, then a row for start and for each role</source>
      <translation>第一行写角色，以下“开始”和每个角色各占一行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>Emissions: P(word | role)</source>
      <translation>发射概率 P(词 | 角色)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/toy.py" />
      <source>A line of roles, then a row for each word</source>
      <translation>第一行写角色，以下每个词占一行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/transport.py" />
      <source>Position</source>
      <translation>进度</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/transport.py" />
      <source>Play or pause (Space)</source>
      <translation>播放或暂停（空格）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/transport.py" />
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/transport.py" />
      <source>To the start (Home)</source>
      <translation>回到开头（Home）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/transport.py" />
      <source>Step back (Left)</source>
      <translation>后退一步（←）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/transport.py" />
      <source>Step (Right)</source>
      <translation>前进一步（→）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Greedy path</source>
      <translation>贪心路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The path of one who takes the best next step and never looks back</source>
      <translation>每一步只取当前最优、不回溯所得的路径</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Choose a cell and change its count. The real model stays.</source>
      <translation>选一个格子并修改计数，不会影响实际使用的模型。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The kind of count</source>
      <translation>计数的种类</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The role before</source>
      <translation>前一个角色</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Tipping point</source>
      <translation>找临界点</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Reset</source>
      <translation>重置</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The changed score</source>
      <translation>修改后的得分</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The outcome</source>
      <translation>结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Transition into {0}, from</source>
      <translation>转移到 {0}，来自</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Neither lowering nor raising this count flips the path. Try another.</source>
      <translation>无论调高还是调低这个计数，最优路径都不变。请换一个试试。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The path holds at {0:,} and flips at {1:,}.</source>
      <translation>计数为 {0:,} 时最优路径不变，为 {1:,} 时改变。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>{0} = {1}. The real count is {2}, and gives {3}.</source>
      <translation>{0} = {1}。实际计数为 {2}，得分为 {3}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>The path has flipped. Bold: the new path, {0}, proposing {1}.</source>
      <translation>最优路径已改变。粗线：新路径，{0}，候选：{1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Bold: Viterbi's path, {0}, proposing {1}.</source>
      <translation>粗线：维特比路径，{0}，候选：{1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Here the greedy path is the same.</source>
      <translation>此处贪心路径与之相同。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>In the end the decoder accepts {0}.</source>
      <translation>解码器最终采纳：{0}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Dashed: the real model's path. One of its cells is now too unlikely to be tried.</source>
      <translation>虚线：原模型的路径。其中有一格的概率已低到被剪枝。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Dashed: the greedy path, {0}, proposing {1}.</source>
      <translation>虚线：贪心路径，{0}，候选：{1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/tutorials/what_if.py" />
      <source>Dashed: the real model's path, now {0}, proposing {1}.</source>
      <translation>虚线：原模型的路径，现为 {0}，候选：{1}。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/__init__.py" />
      <source>Why not?</source>
      <translation>错因分析</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/__init__.py" />
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/__init__.py" />
      <source>Taught by</source>
      <translation>学习来源</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/finding.py" />
      <source>The model's reading</source>
      <translation>模型的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/finding.py" />
      <source>The preferred reading</source>
      <translation>期望的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/finding.py" />
      <source>Where the readings differ</source>
      <translation>两种结果的差异</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>As corrected or imported</source>
      <translation>校正或导入的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>What is selected</source>
      <translation>当前选中的内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>As typed</source>
      <translation>输入的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>The other decoder's</source>
      <translation>另一解码器的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>Type a reading</source>
      <translation>输入期望的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>word/tag word [word word]ORG</source>
      <translation>词/词性 词 [词 词]ORG</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/page.py" />
      <source>I prefer</source>
      <translation>期望结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>✕ Breaks checked</source>
      <translation>✕ 改错（已核对）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>✕ Breaks imported</source>
      <translation>✕ 改错（导入）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>✓ Corrects checked</source>
      <translation>✓ 改对（已核对）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>✓ Corrects imported</source>
      <translation>✓ 改对（导入）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Changes</source>
      <translation>有变化</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Effect</source>
      <translation>影响</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Context</source>
      <translation>上下文</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Now</source>
      <translation>现在</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>With the remedy</source>
      <translation>改正之后</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>What would change</source>
      <translation>将发生的变化</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Previewing the remedy</source>
      <translation>正在预览改正办法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Preview again</source>
      <translation>重新预览</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>The model or the sentences have changed since this preview.</source>
      <translation>预览之后，模型或句子又有改动。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Nothing else changes in the sentences that were read.</source>
      <translation>已检查的句子中没有其他变化。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>The preview was stopped.</source>
      <translation>预览已停止。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Other sentences that change: {0:,}.</source>
      <translation>另有 {0:,} 句会变化。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Checked ones broken: {0:,}, corrected: {1:,}.</source>
      <translation>已核对的句子中，改错 {0:,} 句，改对 {1:,} 句。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Imported ones broken: {0:,}, corrected: {1:,}.</source>
      <translation>导入的句子中，改错 {0:,} 句，改对 {1:,} 句。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Checked and imported sentences stay as they are; they judge the model's own reading.</source>
      <translation>已核对和导入的句子保持不变，只用来评判模型自己的结果。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>All other sentences were read: {0:,}.</source>
      <translation>已检查其余全部 {0:,} 句。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/preview.py" />
      <source>Only {0:,} of {1:,} sentences were read, so more may change: {2:,} of the {3:,} that hold the same words, and {4:,} of the {5:,} checked. A preview reads up to {6:,} sentences of up to {7:,} characters.</source>
      <translation>只检查了 {1:,} 句中的 {0:,} 句，实际变化可能更多：含相同词的 {3:,} 句中检查了 {2:,} 句，已核对的 {5:,} 句中检查了 {4:,} 句。预览最多检查 {6:,} 句，每句不超过 {7:,} 个字。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/remedies.py" />
      <source>Done: {0}. Undo takes it back</source>
      <translation>已完成：{0}。可以撤销</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/remedies.py" />
      <source>Remedies</source>
      <translation>改正办法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/remedies.py" />
      <source>What else would change?</source>
      <translation>还会影响什么？</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/remedies.py" />
      <source>Remedies that work, narrowest first</source>
      <translation>试过有效的办法（影响小的在前）</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/remedies.py" />
      <source>Trying the remedies</source>
      <translation>正在试验改正办法</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/remedies.py" />
      <source>None of those tried gives this reading. A correction still holds for this sentence.</source>
      <translation>试过的办法都得不到这个结果，但仍可直接校正本句。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/teachers.py" />
      <source>The sentences that taught what counts in: {0}</source>
      <translation>以下句子的校正影响了“{0}”的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/teachers.py" />
      <source>Reading what each sentence taught…</source>
      <translation>正在查找各句的学习记录…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/why_not/teachers.py" />
      <source>No single sentence taught this: it comes from retraining on all the checked ones.</source>
      <translation>这不是从某一句学到的，而是用全部已核对的句子重新训练得到的。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/analysis_page.py" />
      <source>Analysis</source>
      <translation>分析</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/analysis_page.py" />
      <source>Trellis and entities</source>
      <translation>维特比网格与实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/analysis_page.py" />
      <source>Tree</source>
      <translation>句法树</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/crashes.py" />
      <source>Something went wrong in lexgui ({0}).

Your edits are saved, and you can go on. The details are in {1}</source>
      <translation>lexgui 出错了（{0}）。

你的编辑均已保存，可以继续工作。详细信息见 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/desktop_menu.py" />
      <source>lexgui is in the desktop's menu, and projects open with a double click</source>
      <translation>已将 lexgui 加入桌面菜单，双击即可打开项目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/desktop_menu.py" />
      <source>Put lexgui in the desktop's menu, and open *.lexgui files with it?</source>
      <translation>是否将 lexgui 加入桌面菜单，并用它打开 *.lexgui 文件？</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/desktop_menu.py" />
      <source>Add lexgui to the desktop…</source>
      <translation>将 lexgui 加入桌面菜单…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Getting started</source>
      <translation>入门</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Where to begin?</source>
      <translation>从哪里开始？</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Correct a corpus</source>
      <translation>校正语料</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Mark and check names in a sample project</source>
      <translation>在示例项目中标注、核对实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Debug a sentence</source>
      <translation>调试句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>See why it was read so, and ask why not</source>
      <translation>查看模型为什么这样分析，错在哪一步</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Teach</source>
      <translation>教学</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/doors.py" />
      <source>Lessons on word graphs, roles and Viterbi</source>
      <translation>词图、角色标注和 维特比算法的课程</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>New project…</source>
      <translation>新建项目…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Open…</source>
      <translation>打开…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Recent projects</source>
      <translation>最近的项目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Save project as…</source>
      <translation>项目另存为…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Every edit is saved as you make it</source>
      <translation>每次编辑都会自动保存</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Import files…</source>
      <translation>导入文件…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Import a folder…</source>
      <translation>导入文件夹…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>{0} has changed since you began. Import it to add its new text</source>
      <translation>{0} 在你开始工作后有改动。导入它即可加入新的文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Still running: {0}. Quitting cancels it; your edits are saved.</source>
      <translation>仍在运行：{0}。退出会将其取消；你的编辑均已保存。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Quit</source>
      <translation>退出</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Open a project or a text</source>
      <translation>打开项目或文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Save project as</source>
      <translation>项目另存为</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/file_commands.py" />
      <source>Scratch project</source>
      <translation>草稿项目</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/language_menu.py" />
      <source>Language</source>
      <translation>语言 (Language)</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/language_menu.py" />
      <source>The language changes the next time you start lexgui.</source>
      <translation>下次启动 lexgui 时将切换语言。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>Restore from backup…</source>
      <translation>从备份恢复…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>There is no backup yet. One is made every few minutes while you work</source>
      <translation>还没有备份。工作期间每隔几分钟会自动备份一次</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>Damaged project</source>
      <translation>项目已损坏</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>{0} is damaged, or is not a lexgui project.

Recovery copies all that can be read into a new project, and says what could not be. The damaged file is left alone.</source>
      <translation>{0} 已损坏，或不是 lexgui 项目。

“抢救”会把仍可读取的内容复制到新项目，并说明哪些内容无法读取。损坏的文件保持原样。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>Recover</source>
      <translation>抢救</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>Recovering</source>
      <translation>正在抢救</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/safety_commands.py" />
      <source>Restoring</source>
      <translation>正在恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>Sentences to list</source>
      <translation>要列出的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>Unchecked</source>
      <translation>未核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>Disputed</source>
      <translation>有分歧</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>Imported annotation that the model would read otherwise</source>
      <translation>与模型的分析不同的导入标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>Order of the sentences</source>
      <translation>句子排序</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>In order</source>
      <translation>按原顺序</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>By doubt</source>
      <translation>低置信度优先</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>Second opinion differs</source>
      <translation>分歧优先</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>No sentence passes this filter.</source>
      <translation>没有符合筛选条件的句子。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_list.py" />
      <source>No sentences yet. Type some, or drop a file or a folder on this window.</source>
      <translation>还没有句子。请输入，或把文件、文件夹拖到此窗口。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_rows.py" />
      <source>not analysed yet</source>
      <translation>尚未分析</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/sentence_rows.py" />
      <source>the model disagrees</source>
      <translation>与模型有分歧</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/status_bar.py" />
      <source>Shift+F7 goes back to the analysis. F5 is presentation mode.</source>
      <translation>按 Shift+F7 返回分析页，按 F5 切换演示模式。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/status_bar.py" />
      <source>Cancel: {0}</source>
      <translation>取消：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Sentence list</source>
      <translation>句子列表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Wrap long sentences</source>
      <translation>长句自动换行</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Mark where the classic decoder differs</source>
      <translation>标出与经典解码器不同之处</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Back to the text</source>
      <translation>回到正文</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Next page</source>
      <translation>下一页</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Command palette…</source>
      <translation>命令面板…</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Open the folder of settings and logs</source>
      <translation>打开设置和日志文件夹</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>About lexgui</source>
      <translation>关于 lexgui</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>List only</source>
      <translation>筛选列表</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Sort the list</source>
      <translation>列表排序</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Type a command</source>
      <translation>输入命令</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>lexgui {0}: a workbench for Chinese words, tags and named entities.</source>
      <translation>lexgui {0}：中文分词、词性标注与命名实体识别工作台。</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/view_commands.py" />
      <source>Your work is in {0}</source>
      <translation>你的工作保存在 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/workspaces.py" />
      <source>Annotate</source>
      <translation>标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/workspaces.py" />
      <source>Inspect</source>
      <translation>剖析</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/workspaces.py" />
      <source>Annotate or Inspect</source>
      <translation>切换标注与剖析</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/workspaces.py" />
      <source>Word cuts in the document</source>
      <translation>在文档中显示分词</translation>
    </message>
    <message>
      <location filename="../../lexgui/views/window/workspaces.py" />
      <source>Tags in the document</source>
      <translation>在文档中显示词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/customising.py" />
      <source>Change the user dictionary</source>
      <translation>修改用户词典</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/customising.py" />
      <source>Change a list</source>
      <translation>修改知识表或名单</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/customising.py" />
      <source>The count {0} is not a whole number of up to 18 digits</source>
      <translation>词频 {0} 不是 18 位以内的整数</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/customising.py" />
      <source>Type the entry first</source>
      <translation>请先输入条目</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/customising.py" />
      <source>An entry may have {0:,} characters at most</source>
      <translation>一个条目最多 {0:,} 个字</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>words</source>
      <translation>分词</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>tags</source>
      <translation>词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>No effect: this model has no learned weights</source>
      <translation>不起作用：此模型没有学习得到的权重</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>No effect: this model has no tags</source>
      <translation>不起作用：此模型没有词性</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>No effect under the learned decoder</source>
      <translation>在学习型解码器下不起作用</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>No effect: this model has no parser</source>
      <translation>不起作用：此模型没有句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>No candidates come of them while role tagging is off</source>
      <translation>角色标注已关闭，不会产生候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>The bundled model, trained on People's Daily of January 1998 (Peking University) and the MSRA entity corpus, with the Cilin thesaurus and jieba's dictionary. The two corpora were released for research.</source>
      <translation>内置模型，用 1998 年 1 月《人民日报》语料（北京大学）和 MSRA 实体语料训练，并使用了《同义词词林》和 jieba 词典。这两份语料是为研究用途发布的。</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>Words in the lexicon: {0:,}. Tags: {1:,}</source>
      <translation>词表：{0:,} 个词。词性：{1:,} 种</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>For {0}: learned weights, and counts</source>
      <translation>{0}：有学习得到的权重，也有计数</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>For {0}: counts alone, so the classic decoder serves</source>
      <translation>{0}：只有计数，因此使用经典解码器</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>It has a parser</source>
      <translation>带有句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>It has no parser</source>
      <translation>没有句法分析器</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>{0}. What follows describes the model in use meanwhile</source>
      <translation>{0}。以下是暂时改用的模型的信息</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>The model in {0}</source>
      <translation>模型文件：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/model_facts.py" />
      <source>Training {0}: {1:,} sentences at weight {2:g} (with words {3:,}, tags {4:,}, entities {5:,})</source>
      <translation>第 {0} 次训练：{1:,} 句，权重 {2:g}（带分词 {3:,} 句，带词性 {4:,} 句，带实体 {5:,} 句）</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/trials.py" />
      <source>{0} is the model in use. Choose another name</source>
      <translation>{0} 是正在使用的模型。请另选文件名</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/trials.py" />
      <source>{0} is a folder. Name a file in it</source>
      <translation>{0} 是文件夹。请指定其中的文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/trials.py" />
      <source>Training</source>
      <translation>正在训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/trials.py" />
      <source>The training was cancelled. Nothing was changed</source>
      <translation>训练已取消，未作任何改动</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/adapting/trials.py" />
      <source>Comparing models</source>
      <translation>正在比较模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/learner.py" />
      <source>Learning</source>
      <translation>正在学习</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/learner.py" />
      <source>Retrained on {0:,} checked sentences. See Model › Learning curve</source>
      <translation>已用 {0:,} 个已核对的句子重新训练。详见“模型 › 学习曲线”</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/learner.py" />
      <source>Learnt from {0:,} checked sentences. To learn from all, retrain</source>
      <translation>已学习 {0:,} 个核对过的句子。要学习全部句子，请重新训练</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/learner.py" />
      <source>Catching up is paused. Turn learning off and on to start it again</source>
      <translation>后台学习已暂停。关闭再开启学习即可继续</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Split between {0} and {1}</source>
      <translation>在“{0}”和“{1}”之间拆分</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Join {0} and {1}</source>
      <translation>连接“{0}”和“{1}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Make {0} one word</source>
      <translation>把“{0}”合为一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Tag {0} as {1}</source>
      <translation>把“{0}”的词性标为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Give {0} the role {1}</source>
      <translation>把“{0}”的角色定为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Mark {0} as {1}</source>
      <translation>把“{0}”标为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Unmark {0}</source>
      <translation>取消“{0}”的实体标注</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>Allow no other entity in {0}</source>
      <translation>禁止“{0}”中出现其他实体</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>and {0:,} more</source>
      <translation>另有 {0:,} 项</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>{0}; {1}</source>
      <translation>{0}；{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/pin_phrases.py" />
      <source>This displaced: {0}. Undo brings it back</source>
      <translation>此操作覆盖了原有标注：{0}。撤销即可恢复</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/refresher.py" />
      <source>Analysing</source>
      <translation>正在分析</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/analysing/refresher.py" />
      <source>Background analysis is paused. The Sentence menu starts it again</source>
      <translation>后台分析已暂停。可从“句子”菜单继续</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/documents.py" />
      <source>There is no further document</source>
      <translation>没有更多文档了</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/documents.py" />
      <source>Nothing is left to check in this document</source>
      <translation>本文档中已没有待核对的句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/scheming.py" />
      <source>Change the scheme</source>
      <translation>修改标注方案</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/scheming.py" />
      <source>Add {0} to the scheme</source>
      <translation>把 {0} 加入标注方案</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/suggestions.py" />
      <source>Accept {0} as {1}</source>
      <translation>采纳“{0}”为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/suggestions.py" />
      <source>Reject {0} as {1}</source>
      <translation>否决把“{0}”标为 {1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/suggestions.py" />
      <source>There is no further suggestion near here in this document</source>
      <translation>本文档中，附近没有更多建议了</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/annotating/suggestions.py" />
      <source>This sentence has no suggestions</source>
      <translation>本句没有建议</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/backing_up.py" />
      <source>Saving</source>
      <translation>正在保存</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/backing_up.py" />
      <source>Backing up</source>
      <translation>正在备份</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/backing_up.py" />
      <source>No backup was made. {0}</source>
      <translation>未能备份。{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/adjudication.py" />
      <source>{0} is the project that is open. Choose the other person's file</source>
      <translation>{0} 就是当前打开的项目。请选择对方的文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/adjudication.py" />
      <source>Merge the adjudication</source>
      <translation>合并裁定结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/concordance.py" />
      <source>Correct the hits of {0}</source>
      <translation>校正 {0} 的检索结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/concordance.py" />
      <source>Correcting</source>
      <translation>正在校正</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/concordance.py" />
      <source>does not fit</source>
      <translation>不适用</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/concordance.py" />
      <source>too long to preview</source>
      <translation>太长，无法预览</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/concordance.py" />
      <source>no change</source>
      <translation>无变化</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/consistency.py" />
      <source>Checking consistency</source>
      <translation>正在检查一致性</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/large_steps.py" />
      <source>Stopped. Nothing was changed</source>
      <translation>已停止，未作任何更改</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/steps.py" />
      <source>Hits corrected: {0:,}. Sentences changed: {1:,}. Hits skipped: {2:,}</source>
      <translation>已校正 {0:,} 处，改动 {1:,} 句，跳过 {2:,} 处</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/steps.py" />
      <source>{0}. {1}</source>
      <translation>{0}。{1}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/steps.py" />
      <source>Sentences checked: {0:,}. Undo takes that back</source>
      <translation>已核对 {0:,} 句，可以撤销</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/steps.py" />
      <source>The scheme is changed. Sentences changed with it: {0:,}</source>
      <translation>标注方案已修改，{0:,} 句随之更改</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/steps.py" />
      <source>Undone: {0}</source>
      <translation>已撤销：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/corpus_wide/steps.py" />
      <source>Redone: {0}</source>
      <translation>已重做：{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/breaks.py" />
      <source>Select the word with which the new sentence is to start</source>
      <translation>请选中新句子的第一个词</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/breaks.py" />
      <source>Cut the sentence before {0}</source>
      <translation>在“{0}”之前断句</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/breaks.py" />
      <source>This is the last sentence of its document</source>
      <translation>这是文档的最后一句</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/breaks.py" />
      <source>Join two sentences</source>
      <translation>合并两句</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/breaks.py" />
      <source>Join two sentences to mark {0}</source>
      <translation>合并两句并标注“{0}”</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/choices.py" />
      <source>the model's reading</source>
      <translation>模型的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/choices.py" />
      <source>{0:.1%}</source>
      <translation>{0:.1%}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/choices.py" />
      <source>&lt;{0:.1%}</source>
      <translation>&lt;{0:.1%}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/choices.py" />
      <source>the classic decoder's reading</source>
      <translation>经典解码器的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/choices.py" />
      <source>The model has no other reading here. Lift the pins, or correct it yourself</source>
      <translation>模型在此处没有其他结果。请解除固定，或自行校正</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Select a word first: click it, or use the arrow keys</source>
      <translation>请先选中一个词：单击它，或使用方向键</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>A word of one character cannot be split</source>
      <translation>单字词无法拆分</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>The selection is too short to split after character {0}</source>
      <translation>所选内容太短，无法在第 {0} 个字之后拆分</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>There is no word on that side to merge with</source>
      <translation>那一侧没有可合并的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Check {0}</source>
      <translation>核对 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>This sentence is not checked</source>
      <translation>本句尚未核对</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Uncheck {0}</source>
      <translation>取消核对 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Unflag {0}</source>
      <translation>取消待议 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Flag {0}</source>
      <translation>标为待议 {0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Write a note</source>
      <translation>写备注</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Restore an earlier version</source>
      <translation>恢复早先的版本</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/editor.py" />
      <source>Type a sentence first</source>
      <translation>请先输入句子</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/entity_editor.py" />
      <source>This project does not annotate entities. Its scheme can turn them on</source>
      <translation>本项目不标注实体。可在标注方案中开启</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/entity_editor.py" />
      <source>The entity's edge can move no further</source>
      <translation>实体的边界不能再移动了</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/editing/navigator.py" />
      <source>The model doubts nothing in this sentence</source>
      <translation>本句没有置信度低的词</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/jobs/process.py" />
      <source>There is not enough memory for this work. Try it on less text</source>
      <translation>内存不足，无法完成这项工作。请减少文本量后重试</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/jobs/runner.py" />
      <source>{0}: the work stopped early, perhaps for lack of memory</source>
      <translation>{0}：任务意外中止，可能是内存不足</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/jobs/runner.py" />
      <source>{0} failed unexpectedly ({1}). The log has details</source>
      <translation>{0}：意外失败（{1}）。详情见日志</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/jobs/safety_tasks.py" />
      <source>Sentences restored: {0:,}, of which checked: {1:,}</source>
      <translation>已恢复 {0:,} 句，其中已核对 {1:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/opening.py" />
      <source>{0} is read-only or its disk is full, so your work is kept in a temporary folder. Use Save project as to keep it</source>
      <translation>{0} 只读或所在磁盘已满，你的工作暂存在临时文件夹中。请用“项目另存为”保存</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/session.py" />
      <source>Correct the text</source>
      <translation>改正文本</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/session.py" />
      <source>There is no pin here</source>
      <translation>此处没有固定项</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/session.py" />
      <source>Lift pins: {0}</source>
      <translation>解除 {0} 项固定</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/session.py" />
      <source>Add sentences: {0:,}</source>
      <translation>添加 {0:,} 句</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/session.py" />
      <source>{0}. The bundled model is used meanwhile</source>
      <translation>{0}。暂时改用内置模型</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/session.py" />
      <source>{0} holds a new model, which is now in use</source>
      <translation>{0} 中已是新的模型，现已启用</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/transfers.py" />
      <source>The import was cancelled. Nothing was added</source>
      <translation>导入已取消，未添加任何内容</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/transfers.py" />
      <source>Exporting</source>
      <translation>正在导出</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/transfers.py" />
      <source>The export was cancelled. No file was changed</source>
      <translation>导出已取消，未改动任何文件</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/applying.py" />
      <source>The sentence has been edited since you asked. Ask again</source>
      <translation>分析之后本句又被编辑过。请重新分析</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>Lost in {0}</source>
      <translation>落选于{0}</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>This sentence has no corrections. Correct it above, or type a reading</source>
      <translation>本句没有校正。请在上方校正，或输入期望的结果</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>Select characters above, or an arc, a cell or a rejected candidate in the analysis</source>
      <translation>请在上方选中几个字，或在分析页选中一条边、一个格子或一个落选的候选</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>Type the reading that you prefer, of any part of the sentence, and press Enter: words with spaces between, word/tag, or [word word]ORG</source>
      <translation>输入句中任意部分的期望结果，然后按 Enter：词与词之间用空格分开，也可写成“词/词性”或“[词 词]ORG”</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>The learned and the classic decoder agree on this sentence</source>
      <translation>学习型解码器和经典解码器对本句的分析相同</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>Learning from checked sentences is off in the Model menu</source>
      <translation>“模型”菜单中的“从已核对的句子中学习”已关闭</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>This sentence is too long to be learnt</source>
      <translation>本句太长，无法学习</translation>
    </message>
    <message>
      <location filename="../../lexgui/workbench/why_not/asking.py" />
      <source>This sentence is checked already, so checking it would teach nothing more</source>
      <translation>本句已经核对过，再次核对也学不到新内容</translation>
    </message>
  </context>
</TS>
