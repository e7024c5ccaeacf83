# Why a rule file cannot be used.
format: 1
phrases:
  "this file defines no {name}{advice}":
    "در این فایل {name} تعریف نشده است{advice}"
  "the rule set's code gives no {name} for this building, with {given}":
    "آیین‌نامهٔ این مجموعه‌قواعد، با {given}، مقداری برای {name} در این ساختمان نمی‌دهد"
  "each row needs {count} values: its keys, then its columns":
    "هر سطر {count} مقدار می‌خواهد: نخست کلیدها و سپس ستون‌ها"
  "{name} is defined by itself":
    "{name} بر حسب خودش تعریف شده است"
  "its defaults":
    "پیش‌فرض‌های آن"
  "{written} is {kind}, but true or false is needed":
    "{written} {kind} است، ولی بله یا خیر لازم است"
  "{written} is {kind}, but a number is needed":
    "{written} {kind} است، ولی عدد لازم است"
  "the power {written} must be a plain number, written out":
    "توان {written} باید عددی صریح و بی‌واحد باشد"
  "unknown function {name}{advice}":
    "تابع {name} ناشناخته است{advice}"
  "{name} takes {value}":
    "{name} {value} می‌گیرد"
  "{written} is {kind}, but {other_written} is {other_kind}":
    "{written} {kind} است، ولی {other_written} {other_kind} است"
  "unknown name {leaf}{advice}":
    "نام {leaf} ناشناخته است{advice}"
  "{name} is never {constant}{advice}":
    "{name} هرگز {constant} نمی‌شود{advice}"
  "two or more values":
    "دو مقدار یا بیشتر"
  "one value":
    "یک مقدار"
  "{subject} has no fact {name}{advice}":
    "{subject} مشخصه‌ای به نام {name} ندارد{advice}"
  "unknown subject {subject}{advice}":
    "موضوع {subject} ناشناخته است{advice}"
  "a rule needs either 'require', or 'measure' with one of {names}":
    "هر قاعده یا 'require' می‌خواهد، یا 'measure' همراه با یکی از {names}"
  "{id} is no id; use letters, digits, '.' and '-'":
    "{id} شناسهٔ درستی نیست؛ از حرف، رقم، '.' و '-' استفاده کنید"
  "{what} needs a name of its own, of letters, digits and '_'":
    "{what} نامی یکتا از حرف، رقم و '_' می‌خواهد"
  "a rule whose provenance is 'unconfirmed' can be a warning at most":
    "قاعده‌ای که منبعش 'unconfirmed' است حداکثر می‌تواند هشدار باشد"
  "a parameter":
    "پارامتر"
  "a derived value":
    "مقدار محاسبه‌شده"
  "{written} cannot be given in {unit}":
    "{written} را نمی‌توان بر حسب {unit} نوشت"
  "written out in full, it has over {most_terms} terms":
    "شکل کامل آن بیش از {most_terms} جمله دارد"
  "{keys}: unknown name {name}{advice}":
    "{keys}: نام {name} ناشناخته است{advice}"
  "{source} is neither a rule set nor a file{advice}{broken}":
    "{source} نه مجموعه‌قواعد است و نه فایل{advice}{broken}"
  "{names}: there is no rule to run; add 'rules' or 'extends'":
    "{names}: قاعده‌ای برای اجرا نیست؛ 'rules' یا 'extends' را بیفزایید"
  "; add 'extends: {default_set}'":
    "؛ 'extends: {default_set}' را بیفزایید"
  "there is no rule {rule_id} to override{advice}":
    "قاعده‌ای به نام {rule_id} نیست که تغییر کند{advice}"
  "the rule {id} is given twice":
    "قاعدهٔ {id} دو بار آمده است"
  "{id} has no such parameter{advice}":
    "{id} چنین پارامتری ندارد{advice}"
  "there is no file {source} beside this one":
    "فایل {source} کنار این فایل نیست"
  "{source} leads back to this file":
    "{source} به همین فایل برمی‌گردد"
  "an expression may have at most {longest_expression} characters":
    "هر عبارت حداکثر {longest_expression} نویسه می‌تواند داشته باشد"
  "{written} is nested too deeply":
    "{written} بیش از حد تودرتو است"
  "{token} cannot be used in an expression":
    "{token} را نمی‌توان در عبارت به کار برد"
  "cannot read {written}: check its operators, brackets and quotes":
    "{written} خوانده نمی‌شود: عملگرها، پرانتزها و گیومه‌هایش را بررسی کنید"
  "an expression can hold only facts, parameters, quantities, quoted text, comparisons, {forms}, and the functions {names}":
    "در عبارت تنها مشخصه، پارامتر، کمیت، متن در گیومه، مقایسه، {forms} و تابع‌های {names} می‌تواند بیاید"
  "interpolate takes a value and then two or more points, as in {example}":
    "تابع interpolate یک مقدار و سپس دو نقطه یا بیشتر می‌گیرد، مانند {example}"
  "there is no rule {id}{advice}":
    "قاعده‌ای به نام {id} نیست{advice}"
