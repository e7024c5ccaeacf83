# Why a file or a value cannot be used.
format: 1
phrases:
  "{path}: this exists already, and is left as it is; name a new file":
    "{path}: این فایل از پیش هست و دست نخورد؛ نام تازه‌ای بدهید"
  "{path}: this is one of the models, and would be replaced; choose another --out":
    "{path}: این یکی از مدل‌هاست و بازنویسی می‌شد؛ برای --out پوشهٔ دیگری بدهید"
  "{name} must be one of {names}, not {value}":
    "{name} باید یکی از {names} باشد، نه {value}"
  "the rule set has no such input{advice}":
    "مجموعه‌قواعد چنین ورودی‌ای ندارد{advice}"
  "cannot be negative":
    "نمی‌تواند منفی باشد"
  "must be one of {names}":
    "باید یکی از {names} باشد"
  "true or false":
    "بله یا خیر"
  "text":
    "متن"
  "; for a percentage, write {written}%":
    "؛ برای درصد، {written}% بنویسید"
  "must be from {least} to {most}{advice}":
    "باید از {least} تا {most} باشد{advice}"
  "unknown setting{advice}":
    "چنین تنظیمی وجود ندارد{advice}"
  "reaches the ground":
    "به زمین نمی‌رسد"
  "was found":
    "پیدا نشد"
  "{names}: there is no structure to export, since no column, beam, brace or structural wall {found}; `ifc-checker inspect` shows what each type was taken for":
    "{names}: سازه‌ای برای خروجی گرفتن نیست، چون هیچ ستون، تیر، مهاربند یا دیوار سازه‌ای {found}؛ فرمان `ifc-checker inspect` نقش هر نوع را نشان می‌دهد"
  "; choose from {choices}":
    "؛ یکی از این‌ها را بنویسید: {choices}"
  "{text} must be more than zero":
    "{text} باید بزرگ‌تر از صفر باشد"
  "{text} must be at least {least}":
    "{text} باید دست‌کم {least} باشد"
  "{text} must be at most {most}; check its unit":
    "{text} باید حداکثر {most} باشد؛ واحد آن را بررسی کنید"
  "the yield strength of {grade} is not certain; write it, as in '300 MPa', or choose from {grades}":
    "تنش تسلیم {grade} قطعی نیست؛ مقدار آن را بنویسید، مانند '300 MPa'، یا یکی از این‌ها را: {grades}"
  "seconds":
    "ثانیه"
  "levels of nesting":
    "لایهٔ تودرتو"
  "values":
    "مقدار"
  "{what} is over the limit of {value} {unit}; set {variable} to raise it":
    "{what} از حد {value} {unit} بیشتر است؛ برای افزایش آن {variable} را تنظیم کنید"
  "{variable} must be a positive number of {unit}, not {written}":
    "{variable} باید عددی مثبت بر حسب {unit} باشد، نه {written}"
  "unknown key {written}{advice}":
    "کلید {written} ناشناخته است{advice}"
  "{written} is given twice, also as {first_spelling}":
    "{written} دو بار آمده است، یک بار هم به‌صورت {first_spelling}"
  "format {number} was written by a newer ifc-checker; upgrade to read it":
    "قالب {number} را نسخهٔ تازه‌تری از ifc-checker نوشته است؛ برنامه را به‌روز کنید"
  "format must be {format}, not {value}":
    "مقدار format باید {format} باشد، نه {value}"
  "{written} is given twice, in different spellings":
    "{written} دو بار، با دو املا، آمده است"
  "{text} is ambiguous; write {value} or {other_value}":
    "{text} مبهم است؛ {value} یا {other_value} بنویسید"
  "{text} may be a fraction; for a decimal, write {decimal}":
    "{text} ممکن است کسر باشد؛ برای عدد اعشاری {decimal} بنویسید"
  "{text} is not a number such as 12 or 0.25":
    "{text} عددی مانند 12 یا 0.25 نیست"
  "{text} is too large":
    "{text} بیش از حد بزرگ است"
  "a whole number":
    "عدد صحیح"
  "{value} is not a choice{advice}":
    "{value} از گزینه‌ها نیست{advice}"
  "expected {shape}, found {found}{advice}":
    "{shape} لازم است، ولی {found} آمده است{advice}"
  "keys and values":
    "کلید و مقدار"
  "a list":
    "فهرست"
  "a number":
    "عدد"
  "nothing":
    "جای خالی"
  "; put a space after each key's ':'":
    "؛ پس از ':' هر کلید یک فاصله بگذارید"
  "; start each entry with '- '":
    "؛ هر مورد را با '- ' آغاز کنید"
  "{key} is missing":
    "{key} نوشته نشده است"
  "cannot be empty":
    "نمی‌تواند خالی باشد"
  "takes at most {count} values":
    "حداکثر {count} مقدار می‌گیرد"
  "a value":
    "یکی از مقدارها"
  "a quantity in {unit}":
    "کمیتی بر حسب {unit}"
  "a plain number":
    "عدد بی‌واحد"
  "a length":
    "طول"
  "an area":
    "مساحت"
  "a volume":
    "حجم"
  "a second moment":
    "ممان اینرسی"
  "a force":
    "نیرو"
  "a stress or a load on an area":
    "تنش یا بار سطحی"
  "a line load":
    "بار خطی"
  "a moment":
    "لنگر"
  "a unit weight":
    "وزن مخصوص"
  "a mass":
    "جرم"
  "a density":
    "جرم مخصوص"
  "a time":
    "زمان"
  "an angle":
    "زاویه"
  "a quantity in {unit} (a weight is written in kgf or tf)":
    "کمیتی بر حسب {unit} (وزن را با kgf یا tf بنویسید)"
  "{text} is {kind}":
    "{text} {kind} است"
  "{cause}; {kind} is needed, as in {examples}":
    "{cause}؛ اینجا {kind} لازم است، مانند {examples}"
  "expected a number, found {found}":
    "{found} عدد نیست"
  "{text} needs a unit, as in {examples}":
    "{text} واحد می‌خواهد، مانند {examples}"
  "unknown unit {unit}":
    "واحد {unit} ناشناخته است"
  "; did you mean {name}?":
    "؛ آیا منظورتان {name} بود؟"
  "{path}:{line}: this is not a text file: it holds the control code {control}":
    "{path}:{line}: این فایل متنی نیست: نویسهٔ کنترلی {control} در آن است"
  "{path}: the file's size":
    "{path}: حجم فایل"
  "{path}: this is not readable text; save the file as UTF-8":
    "{path}: متن آن خوانا نیست؛ فایل را با کدگذاری UTF-8 ذخیره کنید"
  "{path}: this is a folder, not a file":
    "{path}: این پوشه است، نه فایل"
  "{path}: no such file":
    "{path}: چنین فایلی وجود ندارد"
  "{path}: cannot be read: {cause}":
    "{path}: خوانده نمی‌شود: {cause}"
  "; units are written like mm, m2, kN, kgf/cm2 or MPa":
    "؛ واحدها را مانند mm، m2، kN، kgf/cm2 یا MPa بنویسید"
  "unknown unit {unit}{advice}":
    "واحد {unit} ناشناخته است{advice}"
  "a ':' is missing, or stands where none can":
    "یک ':' جا افتاده یا نابجا آمده است"
  "a comma or a closing bracket is missing":
    "ویرگول یا قلاب پایانی جا افتاده است"
  "a quotation mark is not closed":
    "گیومه‌ای بسته نشده است"
  "this line does not fit under the lines above it":
    "این سطر با سطرهای بالای خود جور نیست"
  "a value starts with a sign that YAML reserves":
    "مقداری با علامتی آغاز شده که در YAML معنای ویژه دارد"
  "a backslash starts an unknown escape":
    "پس از بک‌اسلش نویسهٔ ناشناخته‌ای آمده است"
  "a value is missing":
    "مقداری جا افتاده است"
  "{cause}, in what starts on line {line}":
    "{cause}، در بخشی که از سطر {line} آغاز می‌شود"
  "{path}:{line}: not valid YAML: {cause}{advice}":
    "{path}:{line}: نگارش YAML نادرست است: {cause}{advice}"
  "; indent with spaces, not tabs":
    "؛ تورفتگی را با فاصله بدهید، نه با Tab"
  "; part the keys with a Latin comma":
    "؛ کلیدها را با ویرگول لاتین جدا کنید"
  "; check the indentation, put a space after each key's ':', and quote text that holds ': '":
    "؛ تورفتگی را بررسی کنید، پس از ':' هر کلید فاصله بگذارید، و متنی را که ': ' دارد در گیومه بنویسید"
  "; put text that holds a backslash in single quotes":
    "؛ متنی را که بک‌اسلش دارد در گیومهٔ تکی بنویسید"
  "; quote text that starts with {sign}":
    "؛ متنی را که با {sign} آغاز می‌شود در گیومه بنویسید"
  "{path}:{line}: the nesting":
    "{path}:{line}: عمق ساختار"
  "{path}: not valid YAML: {cause}":
    "{path}: نگارش YAML نادرست است: {cause}"
  "{path}: nested too deeply to read":
    "{path}: بیش از حد تودرتو است و خوانده نمی‌شود"
  "the tag {tag} is not supported; quote text that starts with '!'":
    "برچسب {tag} پشتیبانی نمی‌شود؛ متنی را که با '!' آغاز می‌شود در گیومه بنویسید"
  "no anchor is named {anchor}; quote text that starts with '*'":
    "نشانه‌ای به نام {anchor} تعریف نشده است؛ متنی را که با '*' آغاز می‌شود در گیومه بنویسید"
  "the alias {anchor} stands inside the value that it names":
    "ارجاع {anchor} درون همان مقداری است که به آن اشاره می‌کند"
  "{path}:{line}: what the aliases expand to":
    "{path}:{line}: حاصل بسط ارجاع‌ها"
  "'<<' merges keys and values only":
    "'<<' تنها کلید و مقدار را ادغام می‌کند"
  "a key must be text; quote text that starts with {signs}":
    "کلید باید متن باشد؛ متنی را که با {signs} آغاز می‌شود در گیومه بنویسید"
  "a second YAML document starts here; remove the '---' above it":
    "سند YAML دومی از اینجا آغاز می‌شود؛ '---' بالای آن را بردارید"
  "{key} is given twice, here and on line {line}":
    "{key} دو بار آمده است، اینجا و در سطر {line}"
  "its walls are too thick for its size":
    "جدارهٔ آن برای این ابعاد بیش از حد ضخیم است"
  "{path}: no row names a displacement column and a base shear column":
    "{path}: در هیچ سطری عنوان ستون‌های تغییرمکان و برش پایه نیامده است"
  "{place}: the column {heading} has no unit; give it in brackets, as in {example}, or in the row below":
    "{place}: ستون {heading} واحد ندارد؛ واحد را در پرانتز، مانند {example}، یا در سطر زیر آن بنویسید"
  "{path}: a capacity curve needs at least {fewest_points} points, rising from zero":
    "{path}: منحنی ظرفیت دست‌کم {fewest_points} نقطه می‌خواهد که از صفر بالا بروند"
  "{path}: this is not a table: {cause}":
    "{path}: این فایل جدول نیست: {cause}"
  "a role needs a condition: 'classes', 'predefined', 'part_of', 'words' or 'properties'":
    "هر نقش شرطی می‌خواهد: 'classes'، 'predefined'، 'part_of'، 'words' یا 'properties'"
  "unknown fact {fact}{advice}":
    "مشخصهٔ {fact} ناشناخته است{advice}"
  "'unreadable' cannot be stated; to leave an element out, use 'ignored'":
    "نقش 'unreadable' را نمی‌توان اعلام کرد؛ برای کنار گذاشتن عنصر 'ignored' بنویسید"
  "an entry needs 'type', 'name' or 'guid' to say which elements it is about":
    "هر مورد باید با 'type'، 'name' یا 'guid' بگوید دربارهٔ کدام عناصر است"
  "there is no file {name} beside this one{advice}":
    "فایل {name} کنار این فایل نیست{advice}"
  "the state {name} needs a 'displacement' on a 'curve', or 'elastic_shear', 'yield_shear' and 'first_yield_shear'":
    "حالت {name} یا 'displacement' روی یک 'curve' می‌خواهد، یا 'elastic_shear'، 'yield_shear' و 'first_yield_shear'"
  "{kernel_variable} must be {ifclite} or {ifcopenshell}, not {chosen}":
    "{kernel_variable} باید {ifclite} یا {ifcopenshell} باشد، نه {chosen}"
  "its header or syntax is broken":
    "سرآیند یا نگارش آن خراب است"
  "no model was given":
    "مدلی داده نشده است"
  "{label}: this is an analysis model: it has analytical members, but no walls, slabs, columns or beams. Export the physical model (Coordination View or Reference View)":
    "{label}: این مدل تحلیلی است: اعضای تحلیلی دارد، ولی دیوار، دال، ستون یا تیر ندارد. از مدل فیزیکی خروجی بگیرید (Coordination View یا Reference View)"
  "{label}: the IFC file is damaged and cannot be parsed: {first}":
    "{label}: فایل IFC آسیب دیده و خوانده نمی‌شود: {first}"
  "{path}: the zip holds no .ifc file":
    "{path}: در این فایل فشرده هیچ فایل .ifc نیست"
  "{path}: the zip is protected by a password; unzip it first":
    "{path}: فایل فشرده رمز دارد؛ نخست آن را باز کنید"
  "{path}: the unzipped size":
    "{path}: حجم فایل پس از باز شدن"
  "{path}: the zip is damaged or truncated: {cause}":
    "{path}: فایل فشرده آسیب‌دیده یا ناقص است: {cause}"
  "this is not an IFC file: it does not begin with ISO-10303-21":
    "این فایل IFC نیست: با ISO-10303-21 آغاز نمی‌شود"
  "ifcXML is not supported; export the model as .ifc or .ifczip":
    "قالب ifcXML پشتیبانی نمی‌شود؛ از مدل خروجی .ifc یا .ifczip بگیرید"
  "{file}: the schema {name} is not supported; export as IFC2X3, IFC4 or IFC4X3":
    "{file}: نسخهٔ {name} پشتیبانی نمی‌شود؛ خروجی IFC2X3، IFC4 یا IFC4X3 بگیرید"
  "{file}: the file is empty":
    "{file}: فایل خالی است"
  "{file}: the file is truncated: it has no END-ISO-10303-21. Export or copy it again":
    "{file}: فایل ناقص است: END-ISO-10303-21 ندارد. دوباره خروجی بگیرید یا آن را کپی کنید"
  "{file}: the header names no schema (FILE_SCHEMA is missing)":
    "{file}: در سرآیند نسخهٔ IFC نیامده است (FILE_SCHEMA ندارد)"
  "{file}: the text cannot be decoded: the file is truncated, or is not IFC":
    "{file}: متن آن خوانا نیست: فایل ناقص است یا IFC نیست"
  "{path}: its member {written} has a path outside the file":
    "{path}: مسیر جزء {written} بیرون از فایل است"
  "{path}: this is not a BCF file, or it is damaged: {cause}":
    "{path}: این فایل BCF نیست یا آسیب دیده است: {cause}"
  "{path}: it may hold answers and cannot be copied, so nothing was written: {cause}":
    "{path}: ممکن است پاسخ‌هایی در آن باشد و کپی نمی‌شود، پس چیزی نوشته نشد: {cause}"
  "{path}: this is not a BCF file: it has no bcf.version and no topic":
    "{path}: این فایل BCF نیست: نه bcf.version دارد و نه هیچ ایرادی"
  "{path}: BCF version {stated} is not supported; save it as 2.1 or 3.0":
    "{path}: نسخهٔ {stated} از BCF پشتیبانی نمی‌شود؛ آن را با نسخهٔ 2.1 یا 3.0 ذخیره کنید"
  "{path} ({name}): it has no Topic":
    "{path} ({name}): بخش Topic ندارد"
  "{file}: this was written by a newer ifc-checker; upgrade to read it":
    "{file}: این را نسخهٔ تازه‌تری از ifc-checker نوشته است؛ برنامه را به‌روز کنید"
  "{file}: a BCF file may not declare a DOCTYPE or XML entities":
    "{file}: فایل BCF نباید DOCTYPE یا موجودیت XML تعریف کند"
  "{file}: this is not well-formed XML: {cause}":
    "{file}: نگارش XML نادرست است: {cause}"
  "close any program that has it open, see that it is not read-only, and run the command again":
    "هر برنامه‌ای را که آن را باز کرده ببندید، مطمئن شوید فقط‌خواندنی نیست، و فرمان را دوباره اجرا کنید"
  "{names}: cannot be replaced, so the earlier files are kept; {advice}":
    "{names}: جایگزین نمی‌شود، پس فایل‌های پیشین نگه داشته شد؛ {advice}"
  "; choose an --out where you may write":
    "؛ برای --out پوشه‌ای بدهید که اجازهٔ نوشتن در آن دارید"
  "{folder}: cannot be written: {cause}{advice}":
    "{folder}: نوشته نمی‌شود: {cause}{advice}"
  "{folder}: writing failed half way and could not be undone, so it mixes two runs. Only these are new: {names}. What they replaced is kept in {staging}. Close any program that has them open, and run the command again":
    "{folder}: نوشتن نیمه‌کاره ماند و برگردانده نشد، پس خروجی دو اجرا در آن آمیخته است. تنها این‌ها تازه‌اند: {names}. نسخهٔ پیشین آن‌ها در {staging} است. هر برنامه‌ای را که آن‌ها را باز کرده ببندید و فرمان را دوباره اجرا کنید"
  "{folder}: cannot hold the output, since {existing} is a file":
    "{folder}: خروجی در آن جا نمی‌گیرد، چون {existing} فایل است"
  "{folder}: cannot be written, since it is a folder":
    "{folder}: نوشته نمی‌شود، چون پوشه است"
  "{key} is given twice, in different spellings":
    "{key} دو بار، با دو املا، آمده است"
  "the state '{name}' lies beyond the end of the curve {curve}":
    "حالت '{name}' بیرون از انتهای منحنی {curve} است"
  "{key} has no value; put a space after each key's ':', and write decimals with a point":
    "{key} مقداری ندارد؛ پس از ':' هر کلید یک فاصله بگذارید و اعشار را با نقطه بنویسید"
