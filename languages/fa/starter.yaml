# The comments of the project file that 'init' writes.
format: 1
phrases:
  "What the model does not say. As written, this file changes nothing.":
    "آنچه مدل نمی‌گوید. این فایل تا ویرایش نشود چیزی را تغییر نمی‌دهد."
  "To use a line that starts with a single hash sign, delete that sign and edit the value.":
    "برای به کار بردن سطری که با یک علامت هشتگ آغاز می‌شود، آن علامت را پاک و مقدار را ویرایش کنید."
  "Lines that start with two, like this one, only explain.":
    "سطرهایی که مانند همین سطر با دو علامت آغاز می‌شوند فقط توضیح‌اند."
  "EXAMPLES ARE NOT TAKEN FROM YOUR BUILDING. Replace each by what your drawings and calculations show.":
    "توجه: مقادیر نمونه از ساختمان شما گرفته نشده‌اند. به جای هر یک، مقدار نقشه‌ها و دفترچهٔ محاسبات را بنویسید."
  "Leave a line as it is where they do not show it. The report lists all that you state.":
    "به سطری که مقدارش در آن‌ها نیست دست نزنید. هر چه اعلام کنید در گزارش فهرست می‌شود."
  "Then check again with {command}":
    "سپس با این فرمان دوباره کنترل کنید: {command}"
  "To accept a failure, list its 'rule' and your 'reason' under 'waivers'.":
    "برای پذیرفتن یک ایراد، زیر 'waivers' ضابطه را با 'rule' و دلیل خود را با 'reason' بنویسید."
  "Examples, to be replaced by what the drawings show.":
    "مقادیر نمونه؛ به جای آن‌ها مقدار نقشه‌ها را بنویسید."
  "Defaults, to be replaced by your site's and system's.":
    "مقادیر پیش‌فرض؛ به جای آن‌ها مشخصات ساختگاه و سیستم خود را بنویسید."
  "Finding the questions that would follow":
    "یافتن پرسش‌های بعدی"
  "Its blocks suggest {systems}; this holds for all.":
    "از هندسهٔ بلوک‌ها {systems} برمی‌آید؛ این سطر برای همهٔ آن‌هاست."
  "as its geometry suggests":
    "بر پایهٔ هندسهٔ مدل"
  "only if the calculations show it":
    "فقط اگر در دفترچهٔ محاسبات آمده است"
  "yield strength of bars":
    "تنش تسلیم میلگردها"
  "A role is one of {choices}.":
    "نقش یکی از این‌هاست: {choices}"
  "A construction is one of {choices}.":
    "نوع ساخت یکی از این‌هاست: {choices}"
  "For these {count} types alike. Where one differs, copy the line to a later entry for that type alone.":
    "برای هر {count} تیپ یکسان. اگر تیپی فرق دارد، آن سطر را پایین‌تر در مدخل جداگانهٔ همان تیپ بنویسید."
  "{size} thick; read as {roles}. Why {role}: {reason}.":
    "به ضخامت {size}؛ تشخیص: {roles}. دلیل {role}: {reason}."
  "UNSURE. It may be {role}.":
    "نامطمئن. ممکن است {role} باشد."
  "UNSURE.":
    "نامطمئن."
  "Of the type above. Why {role}: {reason}.":
    "از تیپ بالا. دلیل {role}: {reason}."
  "UNSURE. Another may need 'topping', or 'shear_stiffness' and 'shear_capacity'.":
    "نامطمئن. نوع دیگر ممکن است 'topping'، یا 'shear_stiffness' و 'shear_capacity' بخواهد."
  "{rule} needs at least {limit}.":
    "ضابطهٔ {rule} دست‌کم {limit} می‌خواهد."
  "{rule} allows at most {limit}.":
    "ضابطهٔ {rule} حداکثر {limit} را مجاز می‌داند."
  "very-high, high, moderate or low":
    "خطر نسبی زلزله: very-high, high, moderate یا low"
  "I to IV":
    "از I تا IV"
  "importance, 1 to 4":
    "گروه اهمیت، از 1 تا 4"
  "design spectral acceleration at short periods, in g":
    "شتاب طیفی طرح در زمان‌های تناوب کوتاه، بر حسب g"
  "and at one second":
    "و در زمان تناوب یک ثانیه"
  "mapped spectral acceleration at one second":
    "شتاب طیفی نقشه در زمان تناوب یک ثانیه"
  "long-period transition":
    "زمان تناوب گذار به ناحیهٔ تناوب‌های بلند"
  "on non-structural walls, as in 30 psf":
    "بر دیوارهای غیرسازه‌ای، مانند 30 psf"
  "mapped spectral acceleration at short periods, in g":
    "شتاب طیفی نقشه در زمان‌های تناوب کوتاه، بر حسب g"
  "I to V; for VI, state sds and sd1 from a site study":
    "از I تا V؛ برای VI مقادیر sds و sd1 را از مطالعات ویژهٔ ساختگاه بنویسید"
  "immediate-occupancy, life-safety or collapse-prevention":
    "سطح عملکرد: immediate-occupancy, life-safety یا collapse-prevention"
