# Each English phrase, with its Persian. Names in braces stay as they are; direction marks are added when it is said.
format: 1
phrases:
  "{start} to {end}":
    "{start} تا {end}"
  "a {size} concrete core":
    "هستهٔ بتنی به ضخامت {size}"
  "unknown material":
    "مصالح نامعلوم"
  "a wall of {material}":
    "دیواری از {material}"
  "a thin wall":
    "دیواری نازک"
  "no frame carries the floor above this wall of {material}":
    "هیچ قابی سقفِ بالای این دیوار از {material} را نگه نمی‌دارد"
  "a wall of {material}, said to bear load, with no frame beam above it":
    "دیواری از {material} که باربر معرفی شده و بالای آن تیر قاب نیست"
  "a concrete wall that stops just short of what is above it":
    "دیوار بتنی که اندکی پایین‌تر از عضو بالایی تمام می‌شود"
  "its core is of unknown material, and would be structure if concrete":
    "جنس هستهٔ آن معلوم نیست و اگر بتنی باشد سازه‌ای است"
  "{wall}, said to bear load, but a frame carries the floor":
    "{wall} که باربر معرفی شده، ولی سقف را قاب نگه می‌دارد"
  "{core}, said to bear load, that stops {gap} short of what is above":
    "{core} که باربر معرفی شده و {gap} پایین‌تر از عضو بالایی تمام می‌شود"
  "unknown":
    "نامعلوم"
  "the opening around {at}":
    "بازشوی حوالی {at}"
  "the corner at {at}":
    "گوشهٔ واقع در {at}"
  "between {one} and {other}":
    "بین {one} و {other}"
  "beyond {line}":
    "بیرون از {line}"
  "the stair at {at}":
    "پلهٔ واقع در {at}"
  "the bay around {at}":
    "چشمهٔ حوالی {at}"
  "The rule pack {name} is broken, and was left out: {fault}":
    "بستهٔ ضوابط {name} خراب است و کنار گذاشته شد: {fault}"
  "The rule pack {name} failed to measure {fact}: {fault}":
    "بستهٔ ضوابط {name} نتوانست {fact} را اندازه بگیرد: {fault}"
  "the rail along {at}":
    "تیرک در امتداد {at}"
  "the post at {at}":
    "وادار واقع در {at}"
  "load along {direction}":
    "بار در راستای {direction}"
  "at the property line":
    "در مرز ملک"
  "between blocks {one} and {other}":
    "بین بلوک‌های {one} و {other}"
  "load along {direction}, {case}":
    "بار در راستای {direction}، {case}"
  "the whole block":
    "کل بلوک"
  "over the opening at {at}":
    "بالای بازشوی واقع در {at}"
  "The gap is declared; it is drawn as {gap}.":
    "این فاصله اعلام شده است؛ در مدل {gap} ترسیم شده."
  "the opening at {at}":
    "بازشوی واقع در {at}"
  "a column's hinge zone, an opening or a void in the floor is in the way":
    "ناحیهٔ مفصل پلاستیک کنار ستون، یک بازشو یا حفره‌ای در کف مانع است"
  "It is too tall without a rail, and curved.":
    "بدون تیرک بیش از حد بلند است و قوس دارد."
  "No post fits where it meets another wall: {why}. Leave the side gap there.":
    "در محل تقاطع با دیوار دیگر جای وادار نیست: {why}. در آنجا فاصلهٔ جداسازی بگذارید."
  "No post fits at its free end: {why}.":
    "در انتهای آزاد آن جای وادار نیست: {why}."
  "It is too tall without a rail, and no post fits near its end to carry one: {why}.":
    "بدون تیرک بیش از حد بلند است و نزدیک انتهای آن جایی برای وادارِ نگهدارندهٔ تیرک نیست: {why}."
  "Posts cannot stand {spacing} apart: {why}.":
    "وادارها را نمی‌توان به فاصلهٔ {spacing} از هم گذاشت: {why}."
  "It is too tall without a rail, and an opening is in a rail's way.":
    "بدون تیرک بیش از حد بلند است و یک بازشو مانع عبور تیرک است."
  "No post fits at a jamb of its {width} opening: {why}.":
    "کنار بازشوی آن به عرض {width} جای وادار نیست: {why}."
  "the {value} matches nothing{advice}":
    "مقدار {value} با هیچ عضوی مطابقت ندارد{advice}"
  "no element meets all of this entry's selectors":
    "هیچ عضوی همهٔ شرط‌های این مدخل را ندارد"
  "the property {name} of {type}: {cause}":
    "ویژگی {name} در {type}: {cause}"
  "the file gives it no shape":
    "در فایل هندسه‌ای برای آن نیست"
  "its shape is a surface, with no thickness":
    "هندسهٔ آن یک رویهٔ بدون ضخامت است"
  "{file} does not line up with {first}: they lie {gap} apart. Export both with the same origin, or check them separately.":
    "فایل {file} بر {first} منطبق نیست: {gap} از هم فاصله دارند. هر دو را با یک مبدأ خروجی بگیرید یا جداگانه بررسی کنید."
  "As it is stated, the place of {file} does not fit the other files. It fits when {slips}.":
    "موقعیت اعلام‌شدهٔ فایل {file} با فایل‌های دیگر نمی‌خواند. با این فرض منطبق می‌شود: {slips}."
  "for {file}, {slip}":
    "در فایل {file}، {slip}"
  "{file} is taken as drawn, in the coordinates of {other}":
    "فایل {file} همان‌طور که ترسیم شده در مختصات {other} گرفته شود"
  "it is drawn on the map already, so its map conversion is left out":
    "مدل از پیش در مختصات نقشه ترسیم شده است و تبدیل نقشهٔ آن اعمال نشود"
  "its map coordinates are taken as feet":
    "مختصات نقشه به فوت گرفته شود"
  "its map coordinates are taken as metres":
    "مختصات نقشه به متر گرفته شود"
  "its map coordinates are taken as millimetres":
    "مختصات نقشه به میلی‌متر گرفته شود"
  "the offset of its world coordinate system is added":
    "جابه‌جایی دستگاه مختصات جهانی افزوده شود"
  "the offset of its world coordinate system is left out":
    "جابه‌جایی دستگاه مختصات جهانی نادیده گرفته شود"
  "the offset of its world coordinate system is taken off":
    "جابه‌جایی دستگاه مختصات جهانی کم شود"
  "the turn in its map conversion is left out":
    "چرخش تبدیل نقشه نادیده گرفته شود"
  "the turn in its map conversion is reversed":
    "چرخش تبدیل نقشه در جهت مخالف گرفته شود"
  "its file does not line up with the others":
    "فایل آن بر فایل‌های دیگر منطبق نیست"
  "its files do not line up":
    "فایل‌های آن بر هم منطبق نیستند"
  "a curve that defines it is broken":
    "یکی از منحنی‌های تعریف‌کنندهٔ آن گسسته است"
  "it has cuts or openings, but is no closed solid":
    "برش یا بازشو دارد، اما حجم بسته‌ای نیست"
  "it is defined by an {kind}, which cannot be read":
    "با {kind} تعریف شده است که خوانده نمی‌شود"
  "it is placed along an alignment, with no CartesianPosition":
    "در امتداد یک مسیر و بدون CartesianPosition جانمایی شده است"
  "it is placed on grid axes that do not cross at one point":
    "روی محورهایی جانمایی شده است که در یک نقطه به هم نمی‌رسند"
  "its cuts and openings leave nothing of it":
    "برش‌ها و بازشوها چیزی از آن باقی نمی‌گذارند"
  "its parts are read in its place":
    "اجزای آن به جای خودش خوانده می‌شوند"
  "its shape has over {count} parts":
    "هندسهٔ آن بیش از {count} جزء دارد"
  "its shape or placement is not validly defined":
    "هندسه یا جانمایی آن درست تعریف نشده است"
  "the geometry kernel could not build its shape":
    "هستهٔ هندسی نتوانست شکل آن را بسازد"
  "{what} is over the limit of {limit} seconds; set {variable} to raise it":
    "{what} از حد {limit} ثانیه گذشت؛ برای افزایش آن {variable} را تنظیم کنید"
  "the meshing time":
    "زمان ساخت هندسه"
  "its shape is empty":
    "هندسهٔ آن خالی است"
  "its coordinates are out of range":
    "مختصات آن خارج از محدوده است"
  "the geometry kernel crashed on it":
    "هستهٔ هندسی هنگام ساخت آن از کار افتاد"
  "the geometry kernel's time":
    "زمان کار هستهٔ هندسی"
  "{file} states no length unit, so metres are assumed. Export it again with units.":
    "فایل {file} واحد طول ندارد و متر فرض شد. دوباره با واحد خروجی بگیرید."
  "{file} is damaged, so parts may be missing ({count} errors; the first: {first}).":
    "فایل {file} آسیب دیده و شاید بخش‌هایی از آن نباشد ({count} خطا؛ نخستین: {first})."
  "Source: {document} ({provenance}).":
    "منبع: {document} ({provenance})."
  "Accepted findings: {count}. {reason}":
    "موارد پذیرفته‌شده: {count}. {reason}"
  "Rule {rule}.":
    "ضابطهٔ {rule}."
  "and {count} more, listed in report.html":
    "و {count} مورد دیگر که در report.html آمده است"
  "{level}, floor {id}":
    "{level}، سقف {id}"
  "Inelastic drift along {direction}":
    "تغییرمکان نسبی غیرخطی در راستای {direction}"
  "Storey stiffness along {direction}":
    "سختی طبقه در راستای {direction}"
  "Shear, load along {direction}":
    "برش، بار در راستای {direction}"
  "Moment, load along {direction}":
    "لنگر، بار در راستای {direction}"
  "Block {block}, {title}":
    "بلوک {block}، {title}"
  "{count} off, on {levels}.":
    "{count} عدد، در {levels}."
  "Dimensions are in millimetres, of the wall as drawn and to the posts' centres.":
    "اندازه‌ها به میلی‌متر، برای دیوارِ ترسیم‌شده و تا محور وادارها است."
  "{mark} at {height}":
    "{mark} در ارتفاع {height}"
  "Leave {gap} at columns and structural walls.":
    "از ستون‌ها و دیوارهای سازه‌ای {gap} فاصله بگذارید."
  "Leave {gap} above.":
    "در بالای دیوار {gap} فاصله بگذارید."
  "Proposed bed-joint steel: two wires of {wire} every {spacing}.":
    "میلگرد بستر پیشنهادی: دو مفتول به قطر {wire} در هر {spacing}."
  "Not solved in full: see the list of such walls.":
    "کامل حل نشده است: فهرست این دیوارها را ببینید."
  "Not solved":
    "حل‌نشده"
  "Structure":
    "سازه"
  "Post":
    "وادار"
  "Wall":
    "دیوار"
  "Needs no post":
    "بی‌نیاز از وادار"
  "rail":
    "تیرک"
  "post":
    "وادار"
  "post, fixed at its base":
    "وادار با پای گیردار"
  "Posts: {posts}. Rails: {rails}. Steel: {mass}.":
    "وادار: {posts}. تیرک: {rails}. فولاد: {mass}."
  "Walls that posts alone cannot solve: {count}.":
    "دیوارهایی که تنها با وادار حل نمی‌شوند: {count}."
  "A floor at z = 0 over a walled basement lies on the ground beyond its lines.":
    "سقفِ تراز صفر روی زیرزمینِ دیواردار، بیرون از خطوط مقاومش روی زمین تکیه دارد."
  "Taken from the geometry of block {block} along {direction}.":
    "از هندسهٔ بلوک {block} در راستای {direction} برداشت شده است."
  "by direction":
    "بسته به راستا"
  "Pinned in a braced or walled direction, and rigid otherwise.":
    "در راستای دارای مهاربند یا دیوار مفصلی، و در غیر آن گیردار."
  "The rule set's default.":
    "پیش‌فرض مجموعهٔ ضوابط."
  "Export the structural slabs as IfcSlab, or check this file together with the one that has them.":
    "دال‌های سازه‌ای را به صورت IfcSlab خروجی بگیرید، یا این فایل را همراه فایلی که آن‌ها را دارد بررسی کنید."
  "Export the columns, beams, braces and structural walls, check this file together with the structural model, or give the walls that bear load a 'role' in the project file.":
    "ستون‌ها، تیرها، مهاربندها و دیوارهای سازه‌ای را خروجی بگیرید، این فایل را همراه مدل سازه بررسی کنید، یا در فایل پروژه برای دیوارهای باربر 'role' تعیین کنید."
  "Add walls, braces or frame bays under that floor, or give those that are drawn a 'role' in the project file.":
    "زیر آن سقف دیوار، مهاربند یا دهانهٔ قاب اضافه کنید، یا در فایل پروژه برای اعضای ترسیم‌شده 'role' تعیین کنید."
  "The files cannot be relied on as they are":
    "فایل‌ها در وضع کنونی قابل اتکا نیستند"
  "Export them again.":
    "دوباره از آن‌ها خروجی بگیرید."
  "Some elements could not be read, and were not checked":
    "برخی اعضا خوانده و بررسی نشدند"
  "Repair or redraw them and export again. If they do not matter, give them 'role: ignored' in the project file.":
    "آن‌ها را اصلاح یا از نو ترسیم کنید و دوباره خروجی بگیرید. اگر اهمیتی ندارند، در فایل پروژه برایشان 'role: ignored' بنویسید."
  "Block {block} cannot be analysed in full: {level} is not held {movement}":
    "بلوک {block} به‌طور کامل تحلیل نمی‌شود: {level} {movement} مهار نشده است"
  "Floor {floor} on {level} is not held {movement}, so {forces} were not worked out.":
    "سقف {floor} در {level} {movement} مهار نشده است، پس {forces} محاسبه نشد."
  "{which} is taken as {role}: {reason}.":
    "{which} {role} فرض شد: {reason}."
  "The model has no floor slabs":
    "مدل دال سقف ندارد"
  "The model has no structure and no floor slabs":
    "مدل نه سازه دارد و نه دال سقف"
  "{title}, so the load path was not checked.":
    "{title}، پس مسیر بار بررسی نشد."
  "The model has no structure under its floors":
    "مدل زیر سقف‌هایش سازه ندارد"
  "its own forces":
    "نیروهای خود آن"
  "the forces in block {block}":
    "نیروهای بلوک {block}"
  "{title} ({count} places)":
    "{title} ({count} مورد)"
  "its level or place is not in this model":
    "تراز یا محل آن در این مدل نیست"
  "its rule did not run":
    "ضابطهٔ آن اجرا نشد"
  "its elements could not be read":
    "اعضای آن خوانده نشدند"
  "one of its files was not given":
    "یکی از فایل‌های آن داده نشد"
  "its rule now lacks information":
    "اکنون برای ضابطهٔ آن اطلاعات کافی نیست"
  "its elements are not in this model":
    "اعضای آن در این مدل نیستند"
  "the structure could not be analysed":
    "سازه تحلیل نشد"
  "{rule} cannot be worked out":
    "ضابطهٔ {rule} قابل محاسبه نیست"
  "The {fact} is not known":
    "{fact} معلوم نیست"
  "Its formula divides by zero or has no real value.":
    "در رابطهٔ آن تقسیم بر صفر رخ می‌دهد یا جواب حقیقی ندارد."
  "This is a screening of the model, not a certification of the building.":
    "این گزارش غربالگری مدل است، نه گواهی ایمنی ساختمان."
  "Its topic is marked as accepted. {author}: {text}":
    "این ایراد پذیرفته‌شده علامت خورده است. {author}: {text}"
  "Its topic is marked as accepted.":
    "این ایراد پذیرفته‌شده علامت خورده است."
  "Reopened, since the model still fails. Findings: {count}.":
    "دوباره باز شد، زیرا مدل همچنان ضابطه را برآورده نمی‌کند. تعداد موارد: {count}."
  "Reopened. Findings that are new, worse or no longer waived: {count}.":
    "دوباره باز شد. مواردی که تازه‌اند، بدتر شده‌اند یا دیگر معاف نیستند: {count}."
  "Resolved: the model was checked again, and has no such finding.":
    "رفع شد: مدل دوباره بررسی شد و چنین موردی ندارد."
  "Not checked again: {reason}.":
    "دوباره بررسی نشد: {reason}."
  "Closed by a person, and not checked again: {reason}.":
    "به دست کاربر بسته شد و دوباره بررسی نشد: {reason}."
  "Findings that were not checked again: {count}, since {reason}.":
    "مواردی که دوباره بررسی نشدند: {count}، زیرا {reason}."
  "Check a complete model again; or, if the change was meant, close the topic.":
    "مدل کامل را دوباره بررسی کنید؛ یا اگر این تغییر عمدی بوده است، موضوع را ببندید."
  "Check the export against the earlier round's: {losses}":
    "خروجی مدل را با خروجی دور پیش مقایسه کنید: {losses}"
  "{kind} of {level} are missing from this model":
    "{kind} در {level} از این مدل حذف شده‌اند"
  "{kind} that it was measured against are missing from this model":
    "{kind} که مبنای اندازه‌گیری آن بودند در این مدل نیستند"
  "what it was measured against may be missing from this model":
    "شاید آنچه مبنای اندازه‌گیری آن بود در این مدل نباشد"
  "floor slabs":
    "دال‌های سقف"
  "columns":
    "ستون‌ها"
  "beams":
    "تیرها"
  "braces":
    "مهاربندها"
  "structural walls":
    "دیوارهای سازه‌ای"
  "non-structural walls":
    "دیوارهای غیرسازه‌ای"
  "stairs":
    "پله‌ها"
  "it seems to be about another building":
    "به نظر می‌رسد مربوط به ساختمان دیگری است"
  "The earlier BCF file seems to be about another building: {count} of its topics do not fit this model. They are left as they are, and none was resolved or taken as accepted. Is --previous the right file?":
    "به نظر می‌رسد فایل BCF پیشین مربوط به ساختمان دیگری است: {count} موضوع آن با این مدل نمی‌خواند. این موضوع‌ها دست‌نخورده ماندند و هیچ‌یک رفع‌شده یا پذیرفته به شمار نیامد. آیا فایل درستی به --previous داده شده است؟"
  "{name} held answers that this review does not carry on. It is kept as {kept}; give that as --previous to go on from it":
    "فایل {name} پاسخ‌هایی داشت که به این بررسی منتقل نشده‌اند. آن فایل با نام {kept} نگه داشته شد؛ برای ادامه از آن، آن را به --previous بدهید"
  "{name} could not be read, and may hold answers. It is kept as {kept}":
    "فایل {name} خوانده نشد و شاید پاسخ‌هایی داشته باشد. آن فایل با نام {kept} نگه داشته شد"
  "The acceptance of '{title}' is stale: it no longer fails":
    "پذیرش «{title}» دیگر موضوعیت ندارد: این ایراد رفع شده است"
  "{line}: this waiver is stale, since no such rule ran: {rule}":
    "{line}: این معافیت موضوعیت ندارد، زیرا چنین ضابطه‌ای اجرا نشد: {rule}"
  "{line}: this waiver of {rule} is stale: it covers no failure":
    "{line}: این معافیت از {rule} موضوعیت ندارد: هیچ مورد مردودی را در بر نمی‌گیرد"
  "along X":
    "در راستای X"
  "along Y":
    "در راستای Y"
  "against turning":
    "در برابر پیچش"
  "{one} or {other}":
    "{one} یا {other}"
  "Submissions":
    "پرونده‌ها"
  "Submission":
    "پرونده"
  "Result":
    "نتیجه"
  "Proposed wall posts":
    "وادارهای پیشنهادی"
  "An engineer must confirm the loads, and design the base plates and anchors.":
    "مهندس سازه باید بارها را تأیید و ورق‌های پای وادار و مهارها را طراحی کند."
  "Assumed, since no project file says:":
    "فرض‌شده، چون در فایل پروژه نیامده است:"
  "Where no bed-joint steel is stated, the spacing relies on the steel that each elevation proposes.":
    "هر جا میلگرد بستر اعلام نشده، فاصلهٔ وادارها بر میلگرد پیشنهادیِ هر نما متکی است."
  "Walls that posts alone cannot solve":
    "دیوارهایی که تنها با وادار حل نمی‌شوند"
  "Level":
    "تراز"
  "Place":
    "محل"
  "Why":
    "علت"
  "Schedule":
    "فهرست قطعات"
  "Mark":
    "علامت"
  "Kind":
    "نوع"
  "Section":
    "مقطع"
  "Length, mm":
    "طول، میلی‌متر"
  "Count":
    "تعداد"
  "Steel, kg":
    "فولاد، کیلوگرم"
  "Head clip, mm":
    "بست سر، میلی‌متر"
  "Levels":
    "ترازها"
  "Plans":
    "پلان‌ها"
  "Elevations":
    "نماها"
  "all":
    "همه"
  "Block {block}":
    "بلوک {block}"
  "No findings on this level.":
    "در این تراز موردی یافت نشد."
  "and {count} more findings":
    "و {count} مورد دیگر"
  "What to do:":
    "اقدام لازم:"
  "Assigned to":
    "مسئول:"
  "Seismic review":
    "بررسی لرزه‌ای"
  "Verdict: {verdict}":
    "نتیجه: {verdict}"
  "Checks: {passed} passed, {failed} failed, {unknown} lack information.":
    "کنترل‌ها: {passed} قبول، {failed} مردود، {unknown} نیازمند اطلاعات."
  "Issues: {new} new, {open} open, {resolved} resolved, {accepted} accepted.":
    "ایرادها: {new} جدید، {open} باز، {resolved} رفع‌شده، {accepted} پذیرفته‌شده."
  "Issues":
    "ایرادها"
  "Assumptions":
    "فرض‌ها"
  "What passed":
    "موارد قبول‌شده"
  "All results":
    "همهٔ نتایج"
  "Files and versions":
    "فایل‌ها و نسخه‌ها"
  "What matters most":
    "مهم‌ترین موارد"
  "({count} places)":
    "({count} مورد)"
  "What could not be checked":
    "آنچه بررسی نشد"
  "Outside these rules:":
    "خارج از این ضوابط:"
  "Each plan has the floor, the structure under it and the walls on it. Numbers lead to the issues.":
    "هر پلان سقف، سازهٔ زیر آن و دیوارهای روی آن را نشان می‌دهد. شماره‌ها به ایرادها پیوند دارند."
  "Search":
    "جست‌وجو"
  "Severity":
    "شدت"
  "State":
    "وضعیت"
  "Rule":
    "ضابطه"
  "Accepted findings":
    "موارد پذیرفته‌شده"
  "Reason":
    "دلیل"
  "System":
    "سیستم"
  "Period as drawn":
    "زمان تناوب مطابق ترسیم"
  "Base shear":
    "برش پایه"
  "Solid: as designed. Dashed: as drawn, where masonry touches the frame.":
    "خط پر: مطابق طرح. خط‌چین: مطابق ترسیم، هر جا دیوار بنایی به قاب چسبیده است."
  "Floor diagrams give the greater of both signs of torsion, before the code's factors.":
    "نمودارهای دیافراگم پوش دو جهت پیچش را پیش از اعمال ضرایب آیین‌نامه نشان می‌دهند."
  "No block could be analysed.":
    "هیچ بلوکی قابل تحلیل نبود."
  "These are defaults. State the real values in the project file.":
    "این‌ها مقادیر پیش‌فرض‌اند. مقادیر واقعی را در فایل پروژه بنویسید."
  "How sure the code's figures are":
    "میزان اطمینان به اعداد آیین‌نامه"
  "Looks for":
    "موضوع"
  "pass":
    "قبول"
  "fail":
    "مردود"
  "needs-info":
    "نیازمند اطلاعات"
  "did not apply":
    "مصداق نداشت"
  "Issue":
    "ایراد"
  "Show more":
    "نمایش بیشتر"
  "Project file":
    "فایل پروژه"
  "Rule set":
    "مجموعهٔ ضوابط"
  "Program":
    "برنامه"
  "The increase of connection forces in irregular buildings, and the detailing of walls.":
    "افزایش نیروی اتصالات در ساختمان‌های نامنظم، و جزئیات دیوارها."
  "Facades, ceilings, services and equipment.":
    "نما، سقف کاذب، تأسیسات و تجهیزات."
  "Cs and its bounds, periods, R, Ω0, Cd, irregularities and their bans, and floor, anchor and wall forces: from public summaries.":
    "ضریب Cs و حدود آن، زمان تناوب، R، Ω0، Cd، نامنظمی‌ها و ممنوعیت‌هایشان، و نیروی دیافراگم، مهار و دیوار: از خلاصه‌های عمومی."
  "Cu, Ie, design categories and drift limits by risk category: from public calculators that agree.":
    "ضرایب Cu و Ie، گروه‌های طراحی و حد تغییرمکان نسبی بر حسب گروه خطرپذیری: از محاسبه‌گرهای عمومیِ هم‌خوان."
  "ap and Rp of walls and parapets.":
    "ضرایب ap و Rp دیوارها و جان‌پناه‌ها."
  "Accidental torsion is amplified in every category, the least base shear also applies to drift, and a fifth of the live load is weighed. These defaults are ours, and err on the safe side.":
    "پیچش اتفاقی در همهٔ گروه‌ها تشدید می‌شود، حداقل برش پایه در تغییرمکان نسبی هم اعمال می‌شود و یک‌پنجم بار زنده در وزن می‌آید. این پیش‌فرض‌ها از ماست و در جهت اطمینان است."
  "Floor is not held against earthquake load":
    "سقف در برابر بار زلزله مهار نشده است"
  "A floor needs walls, braced bays or moment frames under it in both directions, placed so that it cannot turn. Beams that do not run from column to column do not count, nor do columns with no beams, but for a solid flat slab.":
    "زیر هر سقف باید در هر دو راستا دیوار، دهانهٔ مهاربندی یا قاب خمشی باشد، چنان که سقف نچرخد. تیرهایی که از ستون به ستون نمی‌رسند به حساب نمی‌آیند؛ ستون‌های بدون تیر هم، مگر زیر دال تخت توپر."
  "Nothing under this floor holds it {floor.not_held}.":
    "زیر این سقف عضوی نیست که آن را {floor.not_held} مهار کند."
  "Add shear walls, braced bays, or beams from column to column, on at least two lines in each direction. If walls that are drawn do bear load, give their type a role in the project file.":
    "در هر راستا دست‌کم روی دو خط، دیوار برشی، دهانهٔ مهاربندی یا تیرِ ستون تا ستون اضافه کنید. اگر دیوارهای ترسیم‌شده باربرند، نقش تیپ آن‌ها را در فایل پروژه تعیین کنید."
  "Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011":
    "برزویی و مهدی‌زاده، ارزیابی و بهسازی لرزه‌ای دیافراگم‌ها، 2011"
  "Floor is too long and narrow between its supports":
    "سقف بین تکیه‌گاه‌هایش بیش از حد دراز و باریک است"
  "A concrete floor may be idealised as rigid up to a span of three times its depth.":
    "سقف بتنی را تا دهانه‌ای سه برابر عمقش می‌توان صلب فرض کرد."
  "For load along {span.direction} the floor is {span.length} long and {span.depth} deep: a ratio of {value}; the limit is {limit}.":
    "برای بار در راستای {span.direction} دهانهٔ سقف {span.length} و عمق آن {span.depth} است: نسبت {value}؛ حد مجاز {limit} است."
  "Add a wall, a braced bay or a stiff frame across this part of the floor, or make the floor deeper. Otherwise the engineer must analyse it as a flexible floor.":
    "در این بخش سقف دیوار، دهانهٔ مهاربندی یا قاب سخت اضافه کنید، یا عمق سقف را بیشتر کنید. در غیر این صورت مهندس سازه باید آن را دیافراگم انعطاف‌پذیر تحلیل کند."
  "ASCE 7-16, 12.3.1, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، بند 12.3.1، از خلاصه‌های عمومی"
  "ifc-checker: a cantilever counts as half of a span twice as long":
    "فرض این برنامه: طره نیمی از دهانه‌ای با دو برابر طول آن است"
  "floor construction":
    "نوع سقف"
  "Whether it has a concrete slab or topping.":
    "آیا دال یا رویهٔ بتنی دارد."
  "Too much of the floor is open":
    "سطح بازشوهای سقف بیش از حد است"
  "With over half of its area open, a floor no longer ties the building's lines together as one plate.":
    "سقفی که بیش از نیمی از آن باز است دیگر خطوط مقاوم را مانند یک صفحهٔ یکپارچه به هم نمی‌بندد."
  "Openings take {floor.opening_area} of {floor.gross_area}, or {value}; the limit is {limit}.":
    "بازشوها {floor.opening_area} از {floor.gross_area}، یعنی {value} را گرفته‌اند؛ حد مجاز {limit} است."
  "Make the openings smaller, or have the engineer design the floor as irregular, with its real stiffness.":
    "بازشوها را کوچک‌تر کنید، یا مهندس سازه سقف را نامنظم و با سختی واقعی‌اش طراحی کند."
  "ASCE 7-16, Table 12.3-1, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، جدول 12.3-1، از خلاصه‌های عمومی"
  "Floor can be taken as neither rigid nor flexible":
    "سقف را نه می‌توان صلب فرض کرد و نه انعطاف‌پذیر"
  "Such a floor must be analysed with its real stiffness.":
    "چنین سقفی باید با سختی واقعی‌اش تحلیل شود."
  "The floor cannot be presumed rigid, and deflects {value} times its storey's drift; above {limit} it is flexible.":
    "سقف را نمی‌توان صلب فرض کرد و تغییرشکل آن {value} برابر تغییرمکان نسبی طبقه است؛ بالاتر از {limit} انعطاف‌پذیر است."
  "The floor takes {floor.force}, and its storey drifts {storey.drift}.":
    "نیروی دیافراگم {floor.force} و تغییرمکان نسبی طبقهٔ آن {storey.drift} است."
  "Have it analysed with its real stiffness, and state 'analysed: true' for the floor type in the project file.":
    "آن را با سختی واقعی تحلیل کنید و در فایل پروژه برای تیپ سقف 'analysed: true' بنویسید."
  "Whether the engineer analysed it with its real stiffness. Assumed false.":
    "آیا مهندس سازه آن را با سختی واقعی تحلیل کرده است. فرض: خیر."
  "jack-arch-topped":
    "طاق ضربی با رویهٔ بتنی"
  "jack-arch-braced":
    "طاق ضربی مهاربندی‌شده"
  "jack-arch":
    "طاق ضربی"
  "open-web-joist":
    "کرمیت"
  "joist-and-block":
    "تیرچه بلوک"
  "composite":
    "مرکب"
  "steel-deck":
    "عرشهٔ فولادی"
  "precast-topped":
    "پیش‌ساخته با رویه"
  "precast":
    "پیش‌ساخته"
  "timber":
    "چوب"
  "solid-concrete":
    "دال بتنی توپر"
  "How the floor is built.":
    "نوع ساخت سقف."
  "Too little of a shear wall touches the floor":
    "طول اتصال دیوار برشی به سقف کم است"
  "A wall beside a stair or a shaft takes load only through the slab that does adjoin it.":
    "دیوارِ کنار پله یا داکت تنها از راه دالی که به آن متصل است بار می‌گیرد."
  "The floor adjoins {value} of this {wall.length} wall; it needs {limit}.":
    "سقف به {value} از این دیوار به طول {wall.length} متصل است؛ دست‌کم {limit} لازم است."
  "Move the opening away from the wall, or design a collector for the wall's whole force.":
    "بازشو را از دیوار دور کنید، یا برای تمام نیروی دیوار جمع‌کننده طراحی کنید."
  "Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the threshold is ours":
    "برزویی و مهدی‌زاده، ارزیابی و بهسازی لرزه‌ای دیافراگم‌ها، 2011؛ حد از ماست"
  "Floor is too weak in shear":
    "مقاومت برشی دیافراگم کافی نیست"
  "The slab carries the floor's force to each line in shear. With no chords, its peak is about twice the mean.":
    "دال نیروی دیافراگم را با برش به هر خط مقاوم می‌رساند. بدون تیر لبه، بیشینهٔ برش حدود دو برابر میانگین است."
  "For load along {load.direction} the shear is {value}, and the floor takes {limit}.":
    "برای بار در راستای {load.direction} برش {value} و ظرفیت دیافراگم {limit} است."
  "For load along {load.direction} the mean shear reaches {span.shear_flow}.":
    "برای بار در راستای {load.direction} برش میانگین به {span.shear_flow} می‌رسد."
  "Thicken the slab, add steel, or add a line so that each takes less.":
    "دال را ضخیم‌تر کنید، میلگرد بیفزایید، یا خط مقاومی اضافه کنید تا سهم هر خط کمتر شود."
  "Usual shear strength of a concrete diaphragm":
    "مقاومت برشی متعارف دیافراگم بتنی"
  "concrete strength":
    "مقاومت بتن"
  "slab steel ratio":
    "نسبت میلگرد دال"
  "Wall anchors are too weak":
    "مهارهای دیوار ضعیف‌اند"
  "Each anchor holds its share of the wall's weight against the floor's acceleration, which a flexible floor triples.":
    "هر مهار سهم خود از وزن دیوار را در برابر شتاب سقف نگه می‌دارد؛ دیافراگم انعطاف‌پذیر این شتاب را سه برابر می‌کند."
  "Each anchor is pulled with {value}, and takes {limit}.":
    "کشش هر مهار {value} و ظرفیت آن {limit} است."
  "The wall pulls on the floor with {anchor.load}.":
    "دیوار سقف را با نیروی {anchor.load} می‌کشد."
  "Use stronger anchors, or set them closer, to carry {anchor.load}.":
    "برای تحمل {anchor.load} مهار قوی‌تر به کار ببرید یا فاصلهٔ مهارها را کم کنید."
  "ASCE 7-16, 12.11.2, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، بند 12.11.2، از خلاصه‌های عمومی"
  "Whether it is cast with concrete beams or walls.":
    "آیا با تیرها یا دیوارهای بتنی یکپارچه بتن‌ریزی شده است."
  "anchor spacing":
    "فاصلهٔ مهارهای دیوار"
  "Floor edge needs a continuous beam":
    "لبهٔ سقف به تیر پیوسته نیاز دارد"
  "A floor spans between its lines like a deep beam, and its two edges take the tension. A solid slab can do so with its own steel; planks, joists and decks come apart at their joints.":
    "سقف بین خطوط مقاوم مانند تیر عمیق کار می‌کند و دو لبهٔ آن کشش را می‌گیرند. دال توپر با میلگرد خودش از عهده برمی‌آید؛ قطعات پیش‌ساخته، تیرچه‌ها و عرشه‌ها از درز جدا می‌شوند."
  "For load along {span.direction}, a chord covers {value} of this {span.length} span at its poorer edge; it needs {limit}.":
    "برای بار در راستای {span.direction}، تیر لبه در لبهٔ ضعیف‌تر {value} از این دهانه به طول {span.length} را می‌پوشاند؛ دست‌کم {limit} لازم است."
  "Run a beam, a ring beam or a concrete wall along the marked edges. If the slab has edge steel designed as a chord, state 'chords: true' for the floor type in the project file.":
    "در لبه‌های علامت‌خورده تیر، کلاف یا دیوار بتنی بگذارید. اگر میلگرد لبهٔ دال به‌عنوان تیر لبه طراحی شده، در فایل پروژه برای تیپ سقف 'chords: true' بنویسید."
  "Floor edge has too little steel for its tension":
    "میلگرد تیر لبه برای کشش آن کافی نیست"
  "The floor's bending moment, over the distance between its chords, is a pull along each edge.":
    "لنگر خمشی دیافراگم تقسیم بر فاصلهٔ تیرهای لبه، نیروی کششی هر لبه است."
  "For load along {load.direction} the chord pulls {value}, and its {chord.steel} of steel takes {limit}.":
    "برای بار در راستای {load.direction} کشش تیر لبه {value} است و فولاد آن با سطح {chord.steel} تا {limit} را تحمل می‌کند."
  "For load along {load.direction} each chord pulls {chord.force}, and needs {chord.steel_needed} of steel.":
    "برای بار در راستای {load.direction} کشش هر تیر لبه {chord.force} است و {chord.steel_needed} فولاد لازم دارد."
  "Give each chord {chord.steel_needed} of continuous steel, beyond what its beam needs for gravity.":
    "در هر تیر لبه، افزون بر نیاز بار ثقلی، {chord.steel_needed} فولاد پیوسته بگذارید."
  "ASCE 7-16, 12.10, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، بند 12.10، از خلاصه‌های عمومی"
  "chord steel":
    "فولاد تیر لبه"
  "Large floor opening needs beams along its edges":
    "بازشوی بزرگ سقف به تیر در لبه‌هایش نیاز دارد"
  "The strips beside a large opening bend on their own, and their inner edges are in tension too.":
    "نوارهای کنار بازشوی بزرگ جداگانه خم می‌شوند و لبهٔ داخلی آن‌ها هم در کشش است."
  "Beams or concrete walls run along {value} of this {opening.area} opening's edge; it needs {limit}.":
    "{value} از لبهٔ این بازشو به مساحت {opening.area} تیر یا دیوار بتنی دارد؛ دست‌کم {limit} لازم است."
  "Frame the opening with beams. If the slab has trimming bars designed for this, state 'opening_edges: true' for the floor type in the project file.":
    "دور بازشو تیر بگذارید. اگر میلگرد تقویتی دال برای این کار طراحی شده، در فایل پروژه برای تیپ سقف 'opening_edges: true' بنویسید."
  "Edge beams must run on into the floor at an inside corner":
    "تیرهای لبه در گوشهٔ فرورفته باید تا درون سقف ادامه یابند"
  "A chord that ends at a re-entrant corner has nothing to pull against, and the floor tears open there.":
    "تیر لبه‌ای که در گوشهٔ فرورفته تمام شود جایی برای مهار کشش ندارد و سقف از همان‌جا پاره می‌شود."
  "One of the two edge beams runs only {value} past the corner; it needs {limit}.":
    "یکی از دو تیر لبه تنها {value} از گوشه می‌گذرد؛ دست‌کم {limit} لازم است."
  "Continue both edge beams into the floor, to the next column or beam. If bars in the slab do this, state 'corner_bars: true' for the floor type in the project file.":
    "هر دو تیر لبه را تا ستون یا تیر بعدی درون سقف ادامه دهید. اگر میلگردهای دال این کار را می‌کنند، در فایل پروژه برای تیپ سقف 'corner_bars: true' بنویسید."
  "Wall or frame needs a collector beam across the floor":
    "دیوار یا قاب به تیر جمع‌کننده در عمق سقف نیاز دارد"
  "The floor delivers its load along its whole depth. Where a line has no wall or bay, a collector must drag that load to them, or the slab tears away at the wall's end.":
    "سقف بار را در تمام عمق خود تحویل می‌دهد. هر جا خط مقاوم دیوار یا دهانه ندارد، جمع‌کننده باید بار را به آن‌ها برساند، وگرنه دال در انتهای دیوار پاره می‌شود."
  "{value} of the floor's {line.depth} depth has no wall, bay or collector; the limit is {limit}.":
    "{value} از عمق سقف که {line.depth} است دیوار، دهانه یا جمع‌کننده ندارد؛ حد مجاز {limit} است."
  "Add a beam in line with the wall or frame along the marked length. If the slab has steel designed as a collector, state 'collectors: true' for the floor type in the project file.":
    "در طول علامت‌خورده، هم‌امتداد با دیوار یا قاب تیر اضافه کنید. اگر میلگرد دال به‌عنوان جمع‌کننده طراحی شده، در فایل پروژه برای تیپ سقف 'collectors: true' بنویسید."
  "Collector has too little steel for its tension":
    "میلگرد جمع‌کننده برای کشش آن کافی نیست"
  "A collector carries the floor's shear along the line, less what the walls and bays have taken so far.":
    "جمع‌کننده برش دیافراگم را در طول خط حمل می‌کند، منهای آنچه دیوارها و دهانه‌ها تا آن نقطه گرفته‌اند."
  "The collector pulls {value}, and its {collector.steel} of steel takes {limit}.":
    "کشش جمع‌کننده {value} است و فولاد آن با سطح {collector.steel} تا {limit} را تحمل می‌کند."
  "The collector pulls {collector.force}, and needs {collector.steel_needed} of steel.":
    "کشش جمع‌کننده {collector.force} است و {collector.steel_needed} فولاد لازم دارد."
  "Give the collector {collector.steel_needed} of continuous steel, anchored in the wall or the frame.":
    "در جمع‌کننده {collector.steel_needed} فولاد پیوسته بگذارید و آن را در دیوار یا قاب مهار کنید."
  "collector steel":
    "فولاد جمع‌کننده"
  "Band of slab used as a collector is too narrow":
    "نوار دالی که جمع‌کننده است بیش از حد باریک است"
  "A narrow band concentrates the line's whole force in a little concrete at the wall's end.":
    "نوار باریک تمام نیروی خط را در اندکی بتن در انتهای دیوار متمرکز می‌کند."
  "The band is {value} wide, and needs {limit}.":
    "عرض نوار {value} است؛ دست‌کم {limit} لازم است."
  "It serves a wall {line.wall_length} long.":
    "به دیواری به طول {line.wall_length} بار می‌رساند."
  "Spread the collector's bars over {limit}, or use a beam.":
    "میلگردهای جمع‌کننده را در عرض {limit} پخش کنید، یا تیر به کار ببرید."
  "collector width":
    "عرض جمع‌کننده"
  "Collector between two close walls also bends":
    "جمع‌کنندهٔ بین دو دیوار نزدیک به هم خمش هم دارد"
  "A short, deep beam between two walls couples them, and takes shear and moment besides its axial force.":
    "تیر کوتاه و عمیق بین دو دیوار آن‌ها را هم‌بند می‌کند و جز نیروی محوری، برش و لنگر هم می‌گیرد."
  "Its clear span is {value} times its depth; under {limit} it is a coupling beam.":
    "دهانهٔ آزاد آن {value} برابر ارتفاع مقطع است؛ کمتر از {limit} تیر همبند است."
  "Design it as a coupling beam, and state 'coupling_designed' for the floor type in the project file.":
    "آن را تیر همبند طراحی کنید و در فایل پروژه برای تیپ سقف 'coupling_designed' را بنویسید."
  "Whether those between close walls are designed to bend. Assumed false.":
    "آیا جمع‌کننده‌های بین دیوارهای نزدیک برای خمش طراحی شده‌اند. فرض: خیر."
  "Floor is not fixed strongly enough to its line":
    "اتصال سقف به خط مقاوم به اندازهٔ کافی قوی نیست"
  "A floor that is not cast with its beams or walls passes its force to them through studs or shear friction.":
    "سقفی که با تیرها یا دیوارهایش یکپارچه ریخته نشده، نیرو را با برشگیر یا برش اصطکاکی به آن‌ها می‌دهد."
  "The floor passes {value} to this line, and its connectors take {limit}.":
    "سقف {value} به این خط می‌دهد و ظرفیت برشگیرها {limit} است."
  "Connectors must carry {line.force} over {line.tied_length}.":
    "برشگیرها باید {line.force} را در طول {line.tied_length} منتقل کنند."
  "Add studs or dowels along the line, to carry {value} in all.":
    "در طول خط گل‌میخ یا میلگرد اتصال اضافه کنید تا در مجموع {value} را منتقل کنند."
  "connector capacity":
    "ظرفیت برشگیرها"
  "Walls are too weak for the load on their face":
    "دیوارها برای بار خارج از صفحه ضعیف‌اند"
  "Between its supports a wall bends under earthquake and wind, and plain masonry takes very little tension.":
    "دیوار بین تکیه‌گاه‌هایش زیر زلزله و باد خم می‌شود و بنایی غیرمسلح کشش بسیار کمی تحمل می‌کند."
  "Under {wall.pressure} the wall's moment is {value}, and it takes {limit}.":
    "زیر فشار {wall.pressure} لنگر دیوار {value} و ظرفیت آن {limit} است."
  "Under {wall.pressure} the wall's moment is {value}.":
    "زیر فشار {wall.pressure} لنگر دیوار {value} است."
  "Add posts or bed-joint steel, hold the head with clips, or use a thicker wall.":
    "وادار یا میلگرد بستر اضافه کنید، سر دیوار را با بست مهار کنید، یا دیوار ضخیم‌تری به کار ببرید."
  "ASCE 7-16, 13.3.1, with ap and Rp as recalled":
    "آیین‌نامهٔ ASCE 7-16، بند 13.3.1، با ضرایب ap و Rp به نقل از حافظه"
  "Whether it is meant to be separated from the frame. Assumed true.":
    "آیا قرار است از قاب جدا باشد. فرض: بله."
  "bed joint wire":
    "میلگرد بستر"
  "fibre-mesh":
    "مسلح به شبکهٔ الیاف"
  "stud":
    "دیوار خشک"
  "panel":
    "پانلی"
  "block":
    "بلوکی"
  "Parapets need posts":
    "جان‌پناه‌ها به وادار نیاز دارند"
  "A parapet is a cantilever at the top of the building, where both wind and shaking are greatest.":
    "جان‌پناه طره‌ای در بالای ساختمان است، جایی که باد و شتاب زلزله بیشترین مقدار را دارند."
  "Under {wall.pressure}, this parapet {panel.height} high is loaded to {value} times its strength.":
    "زیر فشار {wall.pressure}، بار این جان‌پناه به ارتفاع {panel.height}، {value} برابر مقاومت آن است."
  "It is {panel.height} high, and spans {panel.length} under {wall.pressure}.":
    "ارتفاع آن {panel.height} و دهانهٔ آن {panel.length} است، زیر فشار {wall.pressure}."
  "Add posts fixed at their base, with bed-joint steel between them; 'ifc-checker posts' proposes them.":
    "وادار با پای گیردار و میلگرد بستر بین آن‌ها اضافه کنید؛ فرمان 'ifc-checker posts' آن‌ها را پیشنهاد می‌دهد."
  "Soft storey":
    "طبقهٔ نرم"
  "A storey that is much softer than those above takes nearly all of the sway, and collapses under them.":
    "طبقه‌ای که بسیار نرم‌تر از طبقات بالاست تقریباً همهٔ تغییرمکان را می‌گیرد و زیر آن‌ها فرو می‌ریزد."
  "Soft: the storey has {value} of the next one's stiffness, and needs {limit}.":
    "طبقهٔ نرم: سختی طبقه {value} طبقهٔ بالایی است؛ دست‌کم {limit} لازم است."
  "Stiffen this storey with walls or braces. If it is soft only as drawn, separate the walls of the storeys above from their frames.":
    "این طبقه را با دیوار یا مهاربند سخت‌تر کنید. اگر تنها مطابق ترسیم نرم است، دیوارهای طبقات بالا را از قاب جدا کنید."
  "Extremely soft, which is banned here: the storey has {value} of the next one's stiffness, and needs {limit}.":
    "طبقهٔ خیلی نرم، که اینجا ممنوع است: سختی طبقه {value} طبقهٔ بالایی است؛ دست‌کم {limit} لازم است."
  "Extremely soft: the storey has {value} of the next one's stiffness, and needs {limit}.":
    "طبقهٔ خیلی نرم: سختی طبقه {value} طبقهٔ بالایی است؛ دست‌کم {limit} لازم است."
  "ASCE 7-16, Table 12.3-2, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، جدول 12.3-2، از خلاصه‌های عمومی"
  "Weak storey":
    "طبقهٔ ضعیف"
  "A storey that is much weaker than the one above yields alone.":
    "طبقه‌ای که بسیار ضعیف‌تر از طبقهٔ بالاست به‌تنهایی تسلیم می‌شود."
  "Weak: the storey has {value} of the next one's strength, and needs {limit}. Strengths are estimated from sections, with the steel ratio and wall strengths under 'settings'.":
    "طبقهٔ ضعیف: مقاومت طبقه {value} طبقهٔ بالایی است؛ دست‌کم {limit} لازم است. مقاومت‌ها از روی مقاطع و با نسبت میلگرد و مقاومت دیوارِ بخش 'settings' برآورد شده‌اند."
  "Carry the walls and braces of the storey above down through this one, or separate the infill above.":
    "دیوارها و مهاربندهای طبقهٔ بالا را در این طبقه ادامه دهید، یا میانقاب‌های بالا را جدا کنید."
  "So weak a storey is banned here: it has {value} of the next one's strength, and needs {limit}. Strengths are estimated from sections, with the steel ratio and wall strengths under 'settings'.":
    "طبقه‌ای به این ضعیفی اینجا ممنوع است: مقاومت آن {value} طبقهٔ بالایی است؛ دست‌کم {limit} لازم است. مقاومت‌ها از روی مقاطع و با نسبت میلگرد و مقاومت دیوارِ بخش 'settings' برآورد شده‌اند."
  "Extremely weak: the storey has {value} of the next one's strength, and needs {limit}. Strengths are estimated from sections, with the steel ratio and wall strengths under 'settings'.":
    "طبقهٔ خیلی ضعیف: مقاومت طبقه {value} طبقهٔ بالایی است؛ دست‌کم {limit} لازم است. مقاومت‌ها از روی مقاطع و با نسبت میلگرد و مقاومت دیوارِ بخش 'settings' برآورد شده‌اند."
  "One floor is much heavier than its neighbours":
    "یک طبقه بسیار سنگین‌تر از طبقات مجاور است"
  "The static method does not find the forces around a sudden change of mass.":
    "روش استاتیکی نیروهای پیرامون تغییر ناگهانی جرم را درست به دست نمی‌دهد."
  "The floor over this storey weighs {value} of its neighbour; the limit is {limit}.":
    "وزن سقف این طبقه {value} سقف مجاور است؛ حد مجاز {limit} است."
  "Even out the weights, or have the building analysed dynamically.":
    "وزن‌ها را یکنواخت کنید، یا ساختمان را دینامیکی تحلیل کنید."
  "The structure narrows abruptly":
    "سازه ناگهان باریک می‌شود"
  "At a setback the floor must pass the tower's load out to the wider structure, and damage gathers above it.":
    "در محل پس‌نشستگی، سقف باید بار برج را به سازهٔ پهن‌تر برساند و آسیب بالای آن متمرکز می‌شود."
  "Along {load.direction} this storey's structure is {value} as wide as its neighbour's; the limit is {limit}.":
    "در راستای {load.direction} عرض سیستم باربر این طبقه {value} طبقهٔ مجاور است؛ حد مجاز {limit} است."
  "Step back more gently, part the low wing by a joint, or have the building designed as irregular.":
    "پس‌نشستگی را تدریجی کنید، بال کوتاه را با درز جدا کنید، یا ساختمان را نامنظم طراحی کنید."
  "Storey sways too far":
    "تغییرمکان نسبی طبقه بیش از حد است"
  "Large drift wrecks walls and services, and lets the building's own weight pull it further over.":
    "تغییرمکان نسبی زیاد دیوارها و تأسیسات را خراب می‌کند و وزن ساختمان آن را تشدید می‌کند."
  "The storey drifts {storey.inelastic_drift}, or {value} of its height; the limit is {limit}.":
    "تغییرمکان نسبی طبقه {storey.inelastic_drift}، یعنی {value} ارتفاع آن است؛ حد مجاز {limit} است."
  "Deepen the beams and columns, or add walls or braces. The drift depends on the site and system in the project file.":
    "مقاطع تیر و ستون را بزرگ‌تر کنید، یا دیوار و مهاربند بیفزایید. تغییرمکان نسبی به ساختگاه و سیستمِ فایل پروژه بستگی دارد."
  "ASCE 7-16, Table 12.12-1, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، جدول 12.12-1، از خلاصه‌های عمومی"
  "The building twists":
    "ساختمان نامنظمی پیچشی دارد"
  "Where stiffness lies to one side of the mass, the far edge sways much more than the analysis of the centre shows.":
    "وقتی سختی در یک سوی جرم باشد، لبهٔ دورتر بسیار بیشتر از مرکز جابه‌جا می‌شود."
  "Torsion: one edge drifts {value} times the mean; the limit is {limit}.":
    "پیچش: تغییرمکان نسبی یک لبه {value} برابر میانگین است؛ حد مجاز {limit} است."
  "Add walls or braces near {storey.loose_edge}, where the floor moves most. If it twists only with the infill touching the frame (\"as drawn\"), separate the infill.":
    "نزدیک {storey.loose_edge}، که سقف آنجا بیشتر جابه‌جا می‌شود، دیوار یا مهاربند اضافه کنید. اگر تنها مطابق ترسیم می‌پیچد، میانقاب‌ها را جدا کنید."
  "Extreme torsion, which is banned here: one edge drifts {value} times the mean; the limit is {limit}.":
    "پیچش شدید، که اینجا ممنوع است: تغییرمکان نسبی یک لبه {value} برابر میانگین است؛ حد مجاز {limit} است."
  "Extreme torsion: one edge drifts {value} times the mean; the limit is {limit}.":
    "پیچش شدید: تغییرمکان نسبی یک لبه {value} برابر میانگین است؛ حد مجاز {limit} است."
  "The plan has a large inside corner":
    "پلان گوشهٔ فرورفتهٔ بزرگی دارد"
  "The wings of an L, T or U sway differently, and tear the floor where they meet.":
    "بال‌های پلان L، T یا U جدا از هم نوسان می‌کنند و سقف را در محل تلاقی پاره می‌کنند."
  "Part the wings by a seismic joint, or have the building designed as irregular.":
    "بال‌ها را با درز انقطاع جدا کنید، یا ساختمان را نامنظم طراحی کنید."
  "Walls or frames are askew to the main axes":
    "دیوارها یا قاب‌ها با محورهای اصلی موازی نیستند"
  "A skew line takes load from both directions at once.":
    "خط مقاوم مورب هم‌زمان از هر دو راستا بار می‌گیرد."
  "This line is {value} off the nearer main axis; the limit is {limit}.":
    "این خط {value} با نزدیک‌ترین محور اصلی زاویه دارد؛ حد مجاز {limit} است."
  "Have the building designed for load in both directions together.":
    "ساختمان را برای اثر هم‌زمان زلزله در دو راستا طراحی کنید."
  "ASCE 7-16, Table 12.3-1, from public summaries; the threshold is ours":
    "آیین‌نامهٔ ASCE 7-16، جدول 12.3-1، از خلاصه‌های عمومی؛ حد از ماست"
  "Walls, columns or braces do not run down to the base":
    "دیوارها، ستون‌ها یا مهاربندها تا پی ادامه ندارند"
  "What stops on a floor hands that floor its shear, and the members under it its overturning.":
    "عضوی که روی سقف قطع شود برشش را به آن سقف و لنگر واژگونی‌اش را به اعضای زیرین می‌دهد."
  "Walls that touch the frame change how the building sways":
    "دیوارهای چسبیده به قاب رفتار ساختمان را تغییر می‌دهند"
  "Infill shortens the period, and so draws more force than the bare frame was designed for.":
    "میانقاب زمان تناوب را کوتاه می‌کند و نیرویی بیش از نیروی طراحی قاب خالی جذب می‌کند."
  "As drawn, the period along {load.direction} is {value} of that as designed; it needs {limit}.":
    "مطابق ترسیم، زمان تناوب در راستای {load.direction}، {value} مقدار طرح است؛ دست‌کم {limit} لازم است."
  "Separate the walls from the frame, or have them analysed and state 'separated: false' for their type.":
    "دیوارها را از قاب جدا کنید، یا آن‌ها را در تحلیل بیاورید و برای تیپشان 'separated: false' بنویسید."
  "Shooshtari and Samiei, brick infill in concrete frames, 2006; the threshold is ours":
    "شوشتری و سمیعی، میانقاب آجری در قاب‌های بتنی، 2006؛ حد از ماست"
  "Infill would shear its columns":
    "میانقاب ستون‌هایش را در برش می‌شکند"
  "The strut bears on each column near its end, with all of the panel's strength.":
    "دستک فشاری با تمام مقاومت میانقاب به نزدیکی انتهای هر ستون فشار می‌آورد."
  "The strut pushes with {value}, and the column takes {limit}.":
    "نیروی دستک فشاری {value} و ظرفیت ستون {limit} است."
  "The strut pushes each column with {infill.force}.":
    "دستک فشاری به هر ستون {infill.force} نیرو وارد می‌کند."
  "Separate the wall, or strengthen the columns' ends in shear.":
    "دیوار را جدا کنید، یا دو انتهای ستون‌ها را در برش تقویت کنید."
  "Shooshtari and Samiei, 2006, with the strength formula as recalled":
    "شوشتری و سمیعی، 2006، با رابطهٔ مقاومت به نقل از حافظه"
  "shear strength of columns":
    "مقاومت برشی ستون"
  "Partitions must be braced":
    "تیغه‌ها باید مهار شوند"
  "A tall partition that nothing holds falls over.":
    "تیغهٔ بلندِ مهارنشده واژگون می‌شود."
  "This wall, {panel.height} high, is held neither at both ends nor at its head.":
    "این دیوار به ارتفاع {panel.height} نه در دو انتها مهار شده و نه در سر."
  "Brace its head to the floor above, or add a post at each end.":
    "سر آن را به سقف مهار کنید، یا در هر انتها وادار بگذارید."
  "ASCE 7-16, chapter 13, from public summaries":
    "آیین‌نامهٔ ASCE 7-16، فصل 13، از خلاصه‌های عمومی"
  "Hazard, spectrum, base shear, periods, the table of systems, and Cd as the factor on drift: from public calculators that agree.":
    "خطر، طیف، برش پایه، زمان تناوب، جدول سیستم‌ها و ضریب Cd برای تغییرمکان نسبی: از محاسبه‌گرهای عمومیِ هم‌خوان."
  "Forces on exterior walls, and the strength of masonry: from Mohammadi, 2023.":
    "نیروی دیوارهای خارجی و مقاومت بنایی: از محمدی، 2023."
  "ap and Rpu of partitions and parapets, and the upper bound on wall forces.":
    "ضرایب ap و Rpu تیغه‌ها و جان‌پناه‌ها، و حد بالای نیروی دیوار."
  "The share of live load in the seismic weight of stores.":
    "سهم بار زنده در وزن لرزه‌ای انبارها."
  "Plain masonry has no row in the tables. Its force is taken as a third of the spectrum's plateau.":
    "بنایی غیرمسلح در جدول‌ها ردیفی ندارد. نیروی آن یک‌سوم شتاب ثابت طیف فرض شده است."
  "A concrete floor may be presumed rigid while its span is under three times its depth. A more slender one bends in its own plane, and does not share the load among the lines as a rigid-floor analysis assumes.":
    "سقف بتنی را تا وقتی دهانه‌اش کمتر از سه برابر عمق آن است می‌توان صلب فرض کرد. سقف لاغرتر در صفحهٔ خود خم می‌شود و بار را آن‌گونه که فرض دیافراگم صلب می‌گوید پخش نمی‌کند."
  "For load along {span.direction} the floor is {span.length} long and {span.depth} deep: a ratio of {value}, which must be under {limit}.":
    "برای بار در راستای {span.direction} دهانهٔ سقف {span.length} و عمق آن {span.depth} است: نسبت {value}، که باید کمتر از {limit} باشد."
  "Standard 2800, 4th edition: plan irregularity":
    "استاندارد 2800، ویرایش چهارم: نامنظمی در پلان"
  "Floor concrete is too thin":
    "ضخامت بتن سقف کم است"
  "The slab, or the topping of a ribbed floor, carries the whole storey's earthquake force in shear. Ribs and filler blocks do not count.":
    "دال، یا رویهٔ سقف تیرچه‌ای، تمام نیروی زلزلهٔ طبقه را با برش حمل می‌کند. تیرچه‌ها و بلوک‌های پرکننده به حساب نمی‌آیند."
  "The concrete is {value} thick, and needs {limit}.":
    "ضخامت بتن {value} است؛ دست‌کم {limit} لازم است."
  "Thicken the slab or its topping to at least {limit}.":
    "ضخامت دال یا رویهٔ آن را دست‌کم به {limit} برسانید."
  "ACI 318, least thickness of a diaphragm, from a public summary":
    "آیین‌نامهٔ ACI 318، حداقل ضخامت دیافراگم، از یک خلاصهٔ عمومی"
  "Whether an existing floor under the topping shares the shear. Assumed false.":
    "آیا سقف موجودِ زیر رویه در تحمل برش سهیم است. فرض: خیر."
  "Floor is too flexible to be taken as rigid":
    "سقف نرم‌تر از آن است که صلب فرض شود"
  "A floor that bends by half of its storey's drift or more does not share load among the lines by their stiffness, as the usual analysis assumes.":
    "سقفی که تغییرشکلش به نیمی از تغییرمکان نسبی طبقه برسد، برخلاف فرض تحلیل متعارف، بار را به نسبت سختی بین خطوط پخش نمی‌کند."
  "The floor deflects {floor.deflection} and the storey drifts {storey.drift}: a ratio of {value}, which must be under {limit}. It is {floor.behaviour}.":
    "تغییرشکل دیافراگم {floor.deflection} و تغییرمکان نسبی طبقه {storey.drift} است: نسبت {value}، که باید کمتر از {limit} باشد. دیافراگم {floor.behaviour} است."
  "Add a line within the longest span, or stiffen the floor. If the engineer analysed it with its real stiffness, state 'analysed: true' for the floor type in the project file.":
    "در بلندترین دهانه یک خط مقاوم اضافه کنید، یا سقف را سخت‌تر کنید. اگر با سختی واقعی تحلیل شده، در فایل پروژه برای تیپ سقف 'analysed: true' بنویسید."
  "rigid":
    "صلب"
  "semi-rigid":
    "نیمه‌صلب"
  "flexible":
    "انعطاف‌پذیر"
  "Floor concrete is too weak":
    "مقاومت بتن سقف کم است"
  "A floor's shear strength, and the anchorage of its bars, both come from its concrete.":
    "مقاومت برشی سقف و مهار میلگردهای آن هر دو به بتن بستگی دارد."
  "The concrete's strength is {value}, and needs {limit}.":
    "مقاومت بتن {value} است؛ دست‌کم {limit} لازم است."
  "Use concrete of at least {limit}.":
    "بتنی با مقاومت دست‌کم {limit} به کار ببرید."
  "Floor has too little steel":
    "میلگرد سقف کم است"
  "Shrinkage steel is also what holds a cracked floor together in shear.":
    "میلگرد حرارتی همان است که سقف ترک‌خورده را در برش یکپارچه نگه می‌دارد."
  "The steel ratio is {value}, and needs {limit}.":
    "نسبت میلگرد {value} است؛ دست‌کم {limit} لازم است."
  "Give the slab or its topping at least {limit} of steel each way.":
    "در دال یا رویهٔ آن در هر راستا دست‌کم {limit} میلگرد بگذارید."
  "Usual least ratio of shrinkage steel":
    "حداقل نسبت متعارف میلگرد حرارتی"
  "Whether its bars are welded mesh. Assumed false.":
    "آیا میلگردهای آن شبکهٔ جوشی است. فرض: خیر."
  "Floor bars are too far apart":
    "فاصلهٔ میلگردهای سقف زیاد است"
  "Cracks open wide between bars that are far apart, and then carry no shear.":
    "بین میلگردهای دور از هم، ترک‌ها باز می‌شوند و دیگر برش منتقل نمی‌کنند."
  "The bars are {value} apart; the limit is {limit}.":
    "فاصلهٔ میلگردها {value} است؛ حد مجاز {limit} است."
  "Space the bars at most {limit} apart each way.":
    "میلگردها را در هر راستا حداکثر به فاصلهٔ {limit} بگذارید."
  "Floor needs ties from edge to edge":
    "سقف به کلاف عرضی از لبه تا لبه نیاز دارد"
  "Walls that pull away from a floor with no continuous slab must be tied right across it.":
    "در سقفِ بدون دال پیوسته، دیوارهایی که از سقف جدا می‌شوند باید در تمام عرض آن کلاف شوند."
  "No tie crosses the floor for {value}; the limit is {limit}.":
    "در طول {value} هیچ کلافی از عرض سقف نمی‌گذرد؛ حد مجاز {limit} است."
  "Add continuous ties between the chords, at most {limit} apart. One tie for this stretch would carry {tie.force}.":
    "بین تیرهای لبه کلاف پیوسته با فاصلهٔ حداکثر {limit} اضافه کنید. نیروی یک کلاف برای این طول {tie.force} خواهد بود."
  "Wall anchors are too far apart":
    "فاصلهٔ مهارهای دیوار زیاد است"
  "A wall that is not cast with its floor falls outwards unless it is anchored to it.":
    "دیواری که با سقف یکپارچه ریخته نشده، اگر به آن مهار نشود به بیرون می‌افتد."
  "The anchors are {value} apart; the limit is {limit}.":
    "فاصلهٔ مهارها {value} است؛ حد مجاز {limit} است."
  "Anchor the wall to the floor at most {limit} apart.":
    "دیوار را با فاصلهٔ حداکثر {limit} به سقف مهار کنید."
  "Highly stressed collector needs stirrups":
    "جمع‌کنندهٔ پرتنش به خاموت نیاز دارد"
  "In compression a concrete collector is a column, whose bars buckle unless they are tied.":
    "جمع‌کنندهٔ بتنی در فشار مانند ستون است و میلگردهایش بدون تنگ کمانش می‌کنند."
  "The collector's stress is {value}; above {limit} it needs stirrups.":
    "تنش جمع‌کننده {value} است؛ بالاتر از {limit} خاموت لازم دارد."
  "The collector's stress is {collector.stress}.":
    "تنش جمع‌کننده {collector.stress} است."
  "Enlarge the collector, or give it stirrups until its stress has fallen to 0.15 f'c (0.4 f'c where it is designed for the wall's capacity).":
    "مقطع جمع‌کننده را بزرگ‌تر کنید، یا تا جایی که تنش به 0.15 f'c برسد خاموت بگذارید (اگر برای ظرفیت دیوار طراحی شده، تا 0.4 f'c)."
  "Whether they are designed for the wall's capacity. Assumed false.":
    "آیا برای ظرفیت دیوار طراحی شده‌اند. فرض: خیر."
  "confinement of collectors":
    "خاموت‌گذاری جمع‌کننده"
  "Chord and collector bars are too close together":
    "میلگردهای تیر لبه و جمع‌کننده بیش از حد به هم نزدیک‌اند"
  "Bars in heavy tension split the concrete around their laps unless they have room.":
    "میلگردهای پرکشش اگر جای کافی نداشته باشند بتن محل وصله را می‌شکافند."
  "The bars are {value} apart, centre to centre, and need {limit}.":
    "فاصلهٔ محور تا محور میلگردها {value} است؛ دست‌کم {limit} لازم است."
  "Space the bars at least {limit} apart.":
    "میلگردها را دست‌کم به فاصلهٔ {limit} بگذارید."
  "Chord and collector bars have too little cover":
    "پوشش میلگردهای تیر لبه و جمع‌کننده کم است"
  "Bars in heavy tension spall a thin cover at their laps and anchorages.":
    "میلگردهای پرکشش پوشش نازک را در محل وصله و مهار می‌پرانند."
  "The cover is {value}, and needs {limit}.":
    "پوشش {value} است؛ دست‌کم {limit} لازم است."
  "Give the bars {limit} of cover.":
    "برای میلگردها {limit} پوشش بگذارید."
  "Walls need a gap at columns and structural walls":
    "دیوارها باید از ستون و دیوار سازه‌ای فاصله داشته باشند"
  "A wall built tight against the frame is crushed when the frame sways, and loads the columns in a way that they were not designed for.":
    "دیوار چسبیده به قاب با حرکت قاب خرد می‌شود و به ستون‌ها نیرویی وارد می‌کند که برای آن طراحی نشده‌اند."
  "The gap to the {neighbour.role} is {value}, and needs {limit}.":
    "فاصله تا {neighbour.role} {value} است؛ دست‌کم {limit} لازم است."
  "Stop each wall at least {limit} short, and fill the gap with a compressible material. If your details already show that gap, state 'side_gap' for the wall type in the project file.":
    "هر دیوار را دست‌کم {limit} جدا کنید و درز را با مصالح تراکم‌پذیر پر کنید. اگر این فاصله در جزئیات اجرایی آمده، در فایل پروژه برای تیپ دیوار 'side_gap' را بنویسید."
  "Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023":
    "استاندارد 2800، ویرایش چهارم، پیوست ششم، به نقل از محمدی، 2023"
  "A free end has no gap: add 'when: neighbour.structural' to the rule.":
    "انتهای آزاد فاصله‌ای ندارد: شرط 'when: neighbour.structural' را به ضابطه بیفزایید."
  "gap":
    "فاصلهٔ جداسازی"
  "Draw the floor above.":
    "سقف بالا را ترسیم کنید."
  "panel top gap":
    "فاصلهٔ بالای دیوار"
  "It comes from the analysis, which needs a floor above that is held.":
    "از تحلیل به دست می‌آید، و تحلیل به سقفی مهارشده در بالا نیاز دارد."
  "storey inelastic drift":
    "تغییرمکان نسبی غیرخطی طبقه"
  "column":
    "ستون"
  "shear-wall":
    "دیوار برشی"
  "bearing-wall":
    "دیوار باربر"
  "tie":
    "کلاف قائم"
  "none":
    "هیچ"
  "Walls need a gap under beams and slabs":
    "دیوارها باید از زیر تیر و دال فاصله داشته باشند"
  "A wall packed tight under the floor carries load as the floor sags, and is dragged along when it sways.":
    "دیواری که تا زیر سقف پر شده با خیز سقف بار می‌گیرد و با حرکت آن کشیده می‌شود."
  "The gap above the wall is {value}, and needs {limit}.":
    "فاصلهٔ بالای دیوار {value} است؛ دست‌کم {limit} لازم است."
  "Stop each wall at least {limit} below the beam or slab, and hold its top with sliding clips. If your details already show that gap, state 'top_gap' for the wall type in the project file.":
    "هر دیوار را دست‌کم {limit} پایین‌تر از تیر یا دال تمام کنید و سر آن را با بست کشویی مهار کنید. اگر این فاصله در جزئیات اجرایی آمده، در فایل پروژه برای تیپ دیوار 'top_gap' را بنویسید."
  "The frame sways further than the gap beside its walls":
    "تغییرمکان قاب از فاصلهٔ کنار دیوارها بیشتر است"
  "In a flexible frame the least gap closes long before the earthquake's drift is reached.":
    "در قاب نرم، حداقل فاصله خیلی زودتر از رسیدن به تغییرمکان زلزله بسته می‌شود."
  "The gap to the {neighbour.role} is {value}, and the storey drifts {limit}.":
    "فاصله تا {neighbour.role} {value} و تغییرمکان نسبی طبقه {limit} است."
  "Publication 729, as reported by Mohammadi, 2023":
    "ضابطهٔ 729، به نقل از محمدی، 2023"
  "Crossing walls must not be bonded together":
    "دیوارهای متقاطع نباید هشت‌گیر شوند"
  "A wall that moves in its own plane breaks a cross wall that it is bonded to.":
    "دیواری که در صفحهٔ خود حرکت می‌کند دیوار متقاطعِ هشت‌گیرشده را می‌شکند."
  "The walls are {value} apart with no post; they need a post or {limit}.":
    "فاصلهٔ دو دیوار {value} است و وادار ندارند؛ وادار یا {limit} فاصله لازم است."
  "Put a post at the junction, or stop one wall {limit} short of the other. 'ifc-checker posts' proposes them.":
    "در تقاطع وادار بگذارید، یا یک دیوار را {limit} از دیگری جدا کنید. فرمان 'ifc-checker posts' وادارها را پیشنهاد می‌دهد."
  "Low walls make short columns of the columns that they touch":
    "دیوار کوتاهِ چسبیده به ستون، ستون کوتاه ایجاد می‌کند"
  "The free part of the column takes the whole storey's drift, and fails in shear.":
    "بخش آزاد ستون تمام تغییرمکان نسبی طبقه را می‌گیرد و در برش می‌شکند."
  "The wall touches a column that rises {neighbour.rise} above it.":
    "دیوار به ستونی چسبیده که {neighbour.rise} از آن بلندتر است."
  "Separate the wall from the column, also where other walls are infill.":
    "دیوار را از ستون جدا کنید، حتی اگر دیوارهای دیگر میانقاب باشند."
  "These walls must be separated, and cannot be infill":
    "این دیوارها باید جدا شوند و نمی‌توانند میانقاب باشند"
  "Separation is compulsory above four storeys, in the most important buildings, and for walls short of full height.":
    "جداسازی در ساختمان‌های بیش از چهار طبقه، ساختمان‌های با اهمیت خیلی زیاد و دیوارهایی که تا سقف نمی‌رسند الزامی است."
  "The wall is declared as infill where separation is compulsory.":
    "دیوار در جایی میانقاب اعلام شده که جداسازی الزامی است."
  "Separate the wall from the frame, and remove its declaration as infill.":
    "دیوار را از قاب جدا کنید و اعلام میانقاب بودن آن را بردارید."
  "Walls or posts run on through a floor":
    "دیوارها یا وادارها از سقف عبور کرده‌اند"
  "What is fixed to three floors is forced to follow the drift of two storeys at once.":
    "آنچه به سه سقف متصل است ناچار تغییرمکان دو طبقه را هم‌زمان دنبال می‌کند."
  "The wall, or a post in it, is drawn in one piece through the floor above.":
    "دیوار یا وادار آن یک‌تکه از سقف بالا عبور کرده است."
  "Stop walls and posts under each floor. If they are only drawn so, state 'storey_break: true' for the wall type in the project file.":
    "دیوارها و وادارها را زیر هر سقف قطع کنید. اگر تنها چنین ترسیم شده‌اند، در فایل پروژه برای تیپ دیوار 'storey_break: true' بنویسید."
  "Walls overhang what they stand on":
    "دیوارها از تکیه‌گاه خود بیرون زده‌اند"
  "A wall that stands on part of its thickness tips off the edge.":
    "دیواری که تنها روی بخشی از ضخامتش نشسته از لبه واژگون می‌شود."
  "{value} of the wall stands on a beam or a slab; it needs {limit}.":
    "{value} دیوار روی تیر یا دال نشسته است؛ دست‌کم {limit} لازم است."
  "Move the wall onto the floor, or carry the floor's edge out under it.":
    "دیوار را روی سقف بیاورید، یا لبهٔ سقف را تا زیر آن ادامه دهید."
  "Standard 2800, 4th edition, as reported by Mohammadi, 2023; the threshold is ours":
    "استاندارد 2800، ویرایش چهارم، به نقل از محمدی، 2023؛ حد از ماست"
  "Block walls lack the least bed-joint steel":
    "دیوارهای بلوکی حداقل میلگرد بستر را ندارند"
  "The steel holds a cracked wall together, and lets it span between its posts.":
    "میلگرد بستر دیوار ترک‌خورده را یکپارچه نگه می‌دارد و بار آن را به وادارها می‌رساند."
  "Wire of {bed_joint.wire} at {bed_joint.spacing} does not meet the least for this {wall.core} wall.":
    "مفتول به قطر {bed_joint.wire} در هر {bed_joint.spacing} حداقلِ لازم برای این دیوار به ضخامت {wall.core} را تأمین نمی‌کند."
  "Use two wires of at least {wire} and at most half the joint, at most {spacing} and two courses apart, {narrower} narrower than the wall, with a ratio of {ratio}, and beside openings. Or 13 mm vertical bars at 1.2 m and within 400 mm of the ends.":
    "دو مفتول به قطر دست‌کم {wire} و حداکثر نصف بند ملات، با فاصلهٔ حداکثر {spacing} و دو رج، به اندازهٔ {narrower} باریک‌تر از دیوار و با نسبت {ratio}، و نیز کنار بازشوها بگذارید. یا میلگرد قائم 13 mm در هر 1.2 m و تا 400 mm از دو انتها."
  "Wall heads are not held":
    "سر دیوارها مهار نشده است"
  "The gap above a wall leaves its head free to fall sideways.":
    "فاصلهٔ بالای دیوار سر آن را برای واژگونی آزاد می‌گذارد."
  "Clips with legs of {clip.leg} at {clip.spacing} do not hold the head.":
    "بست‌هایی با بال {clip.leg} در هر {clip.spacing} سر دیوار را مهار نمی‌کنند."
  "Use sliding clips at most {spacing} apart with legs of at least {leg}, or reinforce the top course.":
    "بست کشویی با فاصلهٔ حداکثر {spacing} و بال دست‌کم {leg} به کار ببرید، یا رج آخر را مسلح کنید."
  "Standard 2800, with a force on this wall that no source confirms":
    "استاندارد 2800، با نیرویی برای این دیوار که هیچ منبعی تأییدش نکرده"
  "Walls are too tall without a rail":
    "دیوارها بدون تیرک بیش از حد بلندند"
  "A tall wall that is held only at its foot and head falls out of its plane.":
    "دیوار بلندی که تنها در پا و سر مهار شده از صفحهٔ خود بیرون می‌افتد."
  "The wall stands {value} high with no rail; the limit is {limit}.":
    "ارتفاع آزاد دیوار بدون تیرک {value} است؛ حد مجاز {limit} است."
  "Add a horizontal rail, carried by posts at the wall's ends. If your details already show rails, state 'rail_spacing' for the wall type in the project file.":
    "تیرک افقی اضافه کنید و آن را بر وادارهای انتهایی تکیه دهید. اگر تیرک‌ها در جزئیات اجرایی آمده‌اند، در فایل پروژه برای تیپ دیوار 'rail_spacing' را بنویسید."
  "designed height of panels":
    "ارتفاع طراحی دیوار"
  "Walls are too long without a post":
    "دیوارها بدون وادار بیش از حد طویل‌اند"
  "A separated block wall spans sideways between columns, structural walls and posts. A crossing partition is no support.":
    "دیوار بلوکیِ جداشده بین ستون‌ها، دیوارهای سازه‌ای و وادارها دهانهٔ افقی دارد. تیغهٔ متقاطع تکیه‌گاه نیست."
  "The wall runs {value} with no support; the limit is {limit}.":
    "طول آزاد دیوار {value} است؛ حد مجاز {limit} است."
  "Add wall posts at most {limit} apart; 'ifc-checker posts' proposes them. If your details already show posts, state 'post_spacing' for the wall type in the project file.":
    "وادار با فاصلهٔ حداکثر {limit} اضافه کنید؛ فرمان 'ifc-checker posts' آن‌ها را پیشنهاد می‌دهد. اگر وادارها در جزئیات اجرایی آمده‌اند، در فایل پروژه برای تیپ دیوار 'post_spacing' را بنویسید."
  "Wall ends need a post":
    "انتهای دیوارها به وادار نیاز دارد"
  "A wall that is separated from the frame and has a free end is held by nothing there.":
    "انتهای آزاد دیواری که از قاب جدا شده هیچ مهاری ندارد."
  "This end of a wall {panel.height} high has no column, structural wall or post.":
    "این انتهای دیوار به ارتفاع {panel.height} ستون، دیوار سازه‌ای یا وادار ندارد."
  "Add an end post; outside a frame, a fixed one with the side gap. If your details already show them, state 'end_posts: true' for the wall type in the project file.":
    "وادار انتهایی اضافه کنید؛ بیرون از قاب، وادار ثابت با فاصلهٔ جداسازی. اگر در جزئیات اجرایی آمده‌اند، در فایل پروژه برای تیپ دیوار 'end_posts: true' بنویسید."
  "Standard 2800, 4th edition, as reported by Mohammadi, 2023; reading \"braced\" as held at each end is ours":
    "استاندارد 2800، ویرایش چهارم، به نقل از محمدی، 2023؛ تعبیر «مهارشده» به مهار در هر دو انتها از ماست"
  "Wide openings need a post at each jamb":
    "بازشوهای عریض در هر دو طرف به وادار نیاز دارند"
  "The wall above and beside a wide opening has nothing else to span to.":
    "دیوار بالا و کنار بازشوی عریض تکیه‌گاه دیگری ندارد."
  "This opening is {opening.width} wide, and has a post at {value} of its two jambs.":
    "عرض این بازشو {opening.width} است و از دو طرف آن {value} طرف وادار دارد."
  "Add a post at each jamb, and a lintel between them.":
    "در هر طرف وادار و بین آن‌ها نعل درگاه بگذارید."
  "framing of openings":
    "قاب و نعل درگاه بازشوها"
  "Openings need a lintel, and a frame or posts":
    "بازشوها به نعل درگاه، و قاب یا وادار نیاز دارند"
  "A wide opening needs a lintel between its posts; a smaller one needs posts or a steel frame.":
    "بازشوی عریض بین وادارهایش نعل درگاه می‌خواهد؛ بازشوی کوچک‌تر وادار یا قاب فولادی."
  "This opening, {opening.width} wide, is declared to have no lintel or frame.":
    "این بازشو به عرض {opening.width} بدون نعل درگاه و قاب اعلام شده است."
  "It is {opening.width} wide, and no lintel or frame is drawn.":
    "عرض آن {opening.width} است و نعل درگاه یا قابی ترسیم نشده."
  "Give it a steel frame, or posts and a lintel.":
    "برای آن قاب فولادی، یا وادار و نعل درگاه بگذارید."
  "Posts stand too close to a column":
    "وادارها بیش از حد به ستون نزدیک‌اند"
  "The beam above yields near the column, and must not be drilled or welded there.":
    "تیر بالایی نزدیک ستون تسلیم می‌شود و نباید در آن ناحیه سوراخ یا جوش شود."
  "The post is {value} from a column's face, and needs {limit}.":
    "فاصلهٔ وادار از بر ستون {value} است؛ دست‌کم {limit} لازم است."
  "Move the post at least {limit} from the column.":
    "وادار را دست‌کم {limit} از ستون دور کنید."
  "Post heads must slide in the wall's plane":
    "سر وادار باید در صفحهٔ دیوار کشویی باشد"
  "A post that is fixed at both ends drags its wall along with the frame.":
    "واداری که در هر دو انتها ثابت است دیوار را همراه قاب می‌کشد."
  "The post's head is declared as fixed.":
    "سر وادار ثابت اعلام شده است."
  "Hold the head between two clips that let it slide along the wall.":
    "سر وادار را بین دو بست نگه دارید تا در امتداد دیوار بلغزد."
  "fixing of post heads":
    "نوع اتصال سر وادار"
  "Posts are too weak":
    "مقاومت وادارها کافی نیست"
  "A post carries its share of the wall's pressure to the floors, or as a cantilever to its base.":
    "وادار سهم خود از فشار دیوار را به سقف‌ها، یا به صورت طره به پای خود می‌رساند."
  "Under {post.load} the post's moment is {value}, and it takes {limit}.":
    "زیر بار {post.load} لنگر وادار {value} و ظرفیت آن {limit} است."
  "Use a heavier section, or more posts.":
    "مقطع سنگین‌تر یا وادار بیشتر به کار ببرید."
  "Posts are too flexible":
    "وادارها بیش از حد نرم‌اند"
  "A wall cracks when the post that it spans to bends.":
    "با خم شدن وادار، دیوارِ متکی بر آن ترک می‌خورد."
  "Under {post.load} the post deflects {value}; the limit is {limit}.":
    "زیر بار {post.load} خیز وادار {value} است؛ حد مجاز {limit} است."
  "Use a deeper section, or more posts.":
    "مقطع عمیق‌تر یا وادار بیشتر به کار ببرید."
  "The clips at post heads are too weak":
    "بست‌های سر وادار ضعیف‌اند"
  "The clip takes half of the post's load, and bends about its root.":
    "بست نیمی از بار وادار را می‌گیرد و حول ریشهٔ خود خم می‌شود."
  "The clip's moment is {value}, and it takes {limit}.":
    "لنگر بست {value} و ظرفیت آن {limit} است."
  "The post carries {post.load} over {post.height}.":
    "وادار بار {post.load} را در ارتفاع {post.height} تحمل می‌کند."
  "Use a thicker or wider clip.":
    "بست ضخیم‌تر یا پهن‌تر به کار ببرید."
  "Rails must end on posts":
    "تیرک‌ها باید به وادار ختم شوند"
  "A rail that ends on a column strikes it at mid-height when the frame sways.":
    "تیرکی که به ستون ختم شود هنگام حرکت قاب به میانهٔ ستون ضربه می‌زند."
  "{value} of this rail's two ends are on a post.":
    "از دو انتهای این تیرک {value} انتها روی وادار است."
  "End the rail on posts, clear of the columns.":
    "تیرک را دور از ستون‌ها به وادار ختم کنید."
  "Standard 2800, 4th edition, from public summaries":
    "استاندارد 2800، ویرایش چهارم، از خلاصه‌های عمومی"
  "Standard 2800, 4th edition":
    "استاندارد 2800، ویرایش چهارم"
  "The structural system is not allowed for this building":
    "سیستم سازه‌ای برای این ساختمان مجاز نیست"
  "Each system has a greatest height, and the less ductile ones are banned for important buildings and strong sites.":
    "هر سیستم حد ارتفاعی دارد و سیستم‌های با شکل‌پذیری کم برای ساختمان‌های مهم و پهنه‌های پرخطر ممنوع‌اند."
  "The building is {value} high, and the system {block.system} is allowed up to {limit}.":
    "ارتفاع ساختمان {value} است و سیستم {block.system} تا {limit} مجاز است."
  "Choose a more ductile or a dual system, and state it in the project file.":
    "سیستمی شکل‌پذیرتر یا دوگانه انتخاب کنید و آن را در فایل پروژه بنویسید."
  "The system {block.system} is banned for this group, site or number of storeys.":
    "سیستم {block.system} برای این گروه اهمیت، ساختگاه یا تعداد طبقات ممنوع است."
  "Seismic joint is too narrow":
    "عرض درز انقطاع کم است"
  "Buildings that sway out of step strike each other.":
    "ساختمان‌هایی که ناهم‌فاز نوسان می‌کنند به هم ضربه می‌زنند."
  "The joint is {value} wide, and needs {limit}.":
    "عرض درز {value} است؛ دست‌کم {limit} لازم است."
  "Widen the joint to {limit}.":
    "عرض درز را به {limit} برسانید."
  "Standard 2800, 4th edition, from public summaries; the share is ours":
    "استاندارد 2800، ویرایش چهارم، از خلاصه‌های عمومی؛ نسبت از ماست"
  "Infill is off its frame's axis":
    "میانقاب از محور قاب خارج است"
  "A strut beside the frame's axis twists the columns, and pushes the wall out.":
    "دستک فشاریِ خارج از محور قاب ستون‌ها را می‌پیچاند و دیوار را به بیرون می‌راند."
  "The wall's middle is {value} from the frame's axis; the limit is {limit}.":
    "میانهٔ دیوار {value} از محور قاب فاصله دارد؛ حد مجاز {limit} است."
  "Move the wall so that the frame's axis lies in the middle third of its thickness, or separate it.":
    "دیوار را چنان جابه‌جا کنید که محور قاب در یک‌سوم میانی ضخامت آن بیفتد، یا آن را جدا کنید."
  "Stair acts as a brace between two floors":
    "پله بین دو سقف مانند مهاربند عمل می‌کند"
  "A flight that is cast with both floors draws load that neither it nor its columns were designed for.":
    "رمپ پله‌ای که با هر دو سقف یکپارچه است نیرویی جذب می‌کند که نه خودش برای آن طراحی شده و نه ستون‌هایش."
  "The stair is drawn joined to both floors.":
    "پله متصل به هر دو سقف ترسیم شده است."
  "Seat one end of each flight on a sliding joint. If it is so detailed, or was analysed with the frame, state 'separated: true' or 'analysed: true' under 'stairs' in the project file.":
    "یک سر هر رمپ را روی تکیه‌گاه لغزشی بنشانید. اگر جزئیات آن چنین است یا همراه قاب تحلیل شده، در فایل پروژه زیر 'stairs' مقدار 'separated: true' یا 'analysed: true' را بنویسید."
  "stair material":
    "جنس پله"
  "The behaviour factor is high for a tunnel-form building":
    "ضریب رفتار برای ساختمان قالب تونلی زیاد است"
  "Tests and analyses support about 5 on the older editions' scale. The source found that 6 held for regular buildings of 2 to 10 storeys, and others advise 4.":
    "آزمایش‌ها و تحلیل‌ها در مقیاس ویرایش‌های پیشین حدود 5 را تأیید می‌کنند. منبع، 6 را برای ساختمان‌های منظم 2 تا 10 طبقه معتبر یافته و دیگران 4 را توصیه می‌کنند."
  "Ru = {tunnel.behaviour_factor} is {value} on the older scale; above {limit} it needs a justification.":
    "ضریب Ru برابر {tunnel.behaviour_factor} در مقیاس پیشین {value} است؛ بالاتر از {limit} توجیه می‌خواهد."
  "State a lower 'ru' in the project file, or give a pushover that shows what the building supplies.":
    "در فایل پروژه 'ru' کمتری بنویسید، یا با تحلیل بارافزون ظرفیت ساختمان را نشان دهید."
  "Beheshti-Aval and Mohsenian, 2017; the scale between editions is recalled":
    "بهشتی اول و محسنیان، 2017؛ ضریب تبدیل ویرایش‌ها به نقل از حافظه است"
  "The building supplies less ductility than its design assumes":
    "شکل‌پذیری ساختمان کمتر از فرض طراحی است"
  "The behaviour factor of the design must be reached before the damage state is.":
    "ضریب رفتار طرح باید پیش از رسیدن به حالت خرابی تأمین شود."
  "The design uses {value} on the older scale, and the building supplies {limit} up to {state.name}.":
    "ضریب طرح در مقیاس پیشین {value} است و ساختمان تا حالت {state.name} مقدار {limit} را تأمین می‌کند."
  "Design with a lower behaviour factor, or make the coupling beams and walls more ductile.":
    "با ضریب رفتار کمتری طراحی کنید، یا تیرهای همبند و دیوارها را شکل‌پذیرتر کنید."
  "The design earthquake demands more ductility than the building supplies":
    "تقاضای شکل‌پذیری زلزلهٔ طرح از ظرفیت ساختمان بیشتر است"
  "Otherwise the damage state is passed in the design earthquake.":
    "در غیر این صورت، در زلزلهٔ طرح از آن حالت خرابی عبور می‌شود."
  "The demand is {value}, and the building supplies {limit} up to {state.name}.":
    "تقاضا {value} است و ساختمان تا حالت {state.name} مقدار {limit} را تأمین می‌کند."
  "Strengthen the building, beginning with its coupling beams.":
    "ساختمان را تقویت کنید و از تیرهای همبند آغاز کنید."
  "Beheshti-Aval and Mohsenian, behaviour factors of tunnel-form buildings, 2017":
    "بهشتی اول و محسنیان، ضریب رفتار ساختمان‌های قالب تونلی، 2017"
  "Add a state named 'demand' to the pushover.":
    "حالتی با نام 'demand' به تحلیل بارافزون بیفزایید."
  "state demand":
    "ضریب رفتار تقاضا"
  "The building's first mode is a twist":
    "مود اول ساختمان پیچشی است"
  "With its walls in the middle and its sides open for the forms, a tunnel-form block is often softest in torsion.":
    "بلوک قالب تونلی که دیوارهایش در میانه و پیرامونش برای خروج قالب باز است اغلب در پیچش نرم‌تر است."
  "Turning is {value} of the first mode; it must be under {limit}.":
    "سهم پیچش در مود اول {value} است؛ باید کمتر از {limit} باشد."
  "Add walls near the edges of the plan, in both directions.":
    "نزدیک لبه‌های پلان در هر دو راستا دیوار اضافه کنید."
  "Deep coupling beams need diagonal bars":
    "تیرهای همبند عمیق به میلگرد قطری نیاز دارند"
  "The short beams over openings fail first, in shear.":
    "تیرهای کوتاه بالای بازشوها زودتر از همه در برش می‌شکنند."
  "Its span is {value} times its depth, under {limit}, and it has no diagonal bars.":
    "دهانهٔ آن {value} برابر ارتفاع مقطع و کمتر از {limit} است، و میلگرد قطری ندارد."
  "Its span is {value} times its depth.":
    "دهانهٔ آن {value} برابر ارتفاع مقطع است."
  "Give the beam diagonal bars.":
    "در تیر میلگرد قطری بگذارید."
  "Usual limits for tunnel-form buildings":
    "حدود متعارف ساختمان‌های قالب تونلی"
  "reinforcement of coupling beams":
    "میلگرد قطری تیرهای همبند"
  "Too little wall for a tunnel-form building":
    "دیوارهای ساختمان قالب تونلی کم است"
  "Its thin, lightly reinforced walls rely on their number to keep stresses low.":
    "دیوارهای نازک و کم‌میلگرد آن با تعدد خود تنش را پایین نگه می‌دارند."
  "The walls are {value} of the plan, and need {limit}.":
    "سطح دیوارها {value} پلان است؛ دست‌کم {limit} لازم است."
  "Add or thicken walls.":
    "دیوار اضافه کنید یا دیوارها را ضخیم‌تر کنید."
  "One direction has far less wall than the other":
    "دیوارهای یک راستا بسیار کمتر از راستای دیگر است"
  "The forms favour cross walls, and leave the long direction weak.":
    "قالب‌ها با دیوارهای عرضی سازگارترند و راستای طولی را ضعیف می‌گذارند."
  "One direction has {value} of the other's wall, and needs {limit}.":
    "دیوارهای یک راستا {value} راستای دیگر است؛ دست‌کم {limit} لازم است."
  "Add walls in the direction that has fewer.":
    "در راستایی که دیوار کمتری دارد دیوار اضافه کنید."
  "Outside the usual limits of tunnel-form construction":
    "خارج از حدود متعارف سیستم قالب تونلی"
  "The system's record does not cover thinner walls, weaker concrete or taller buildings.":
    "تجربهٔ این سیستم دیوار نازک‌تر، بتن ضعیف‌تر یا ساختمان بلندتر را در بر نمی‌گیرد."
  "It has {block.storeys} storeys, {block.height}, walls from {tunnel.thinnest_wall} and concrete of {concrete.strength}.":
    "{block.storeys} طبقه و {block.height} ارتفاع دارد، با حداقل ضخامت دیوار {tunnel.thinnest_wall} و بتن {concrete.strength}."
  "Keep to {storeys} storeys and {height}, with walls of at least {thickness} and {strength}.":
    "از {storeys} طبقه و {height} فراتر نروید و دیوارها دست‌کم {thickness} و {strength} باشند."
  "Jack-arch beams are too far apart":
    "فاصلهٔ تیرهای طاق ضربی زیاد است"
  "A wide, flat brick arch drops out when its beams move a little.":
    "طاق آجری پهن و کم‌خیز با اندک حرکت تیرها فرو می‌ریزد."
  "The widest arch spans {value}; the limit is {limit}.":
    "دهانهٔ پهن‌ترین طاق {value} است؛ حد مجاز {limit} است."
  "Add beams, at most {limit} apart.":
    "تیر اضافه کنید تا فاصله‌ها حداکثر {limit} شود."
  "spacing of jack-arch beams":
    "فاصلهٔ تیرهای طاق ضربی"
  "Jack-arch floor needs crossed braces":
    "سقف طاق ضربی به مهار ضربدری نیاز دارد"
  "Bricks and parallel beams carry almost no shear until diagonals tie them together.":
    "آجرها و تیرهای موازی تا وقتی با مهار قطری به هم بسته نشوند تقریباً برشی منتقل نمی‌کنند."
  "This bay is {bay.area}, with sides of {bay.aspect} to 1.":
    "مساحت این چشمه {bay.area} و نسبت اضلاع آن {bay.aspect} به 1 است."
  "Brace the whole floor with crosses, each at most {area} and {aspect} to 1; or cast a concrete topping, which also makes it far stiffer. report.json gives the rigidity after each.":
    "تمام سقف را با ضربدری‌هایی حداکثر به مساحت {area} و نسبت {aspect} به 1 مهار کنید؛ یا رویهٔ بتنی بریزید که آن را بسیار سخت‌تر هم می‌کند. صلبیت پس از هر روش در report.json آمده است."
  "This part of the floor has no crossed braces.":
    "این بخش سقف مهار ضربدری ندارد."
  "Draw the floor's braces.":
    "مهارهای سقف را ترسیم کنید."
  "floor bracing":
    "مهار ضربدری سقف"
  "Jack-arch braces are too light":
    "مهارهای طاق ضربی ضعیف‌اند"
  "One diagonal carries the bay's whole force in tension.":
    "یک مهار قطری تمام نیروی چشمه را در کشش تحمل می‌کند."
  "The brace has {value}, and needs {limit} for {brace.force}.":
    "سطح مقطع مهار {value} است و برای نیروی {brace.force} دست‌کم {limit} لازم است."
  "Use braces of at least {limit}.":
    "مهارهایی با سطح مقطع دست‌کم {limit} به کار ببرید."
  "It comes from the analysis, which needs the floor to be held.":
    "از تحلیل به دست می‌آید، و برای تحلیل سقف باید مهار شده باشد."
  "brace force":
    "نیروی مهار"
  "The last beam of a jack arch is not tied back":
    "آخرین تیر طاق ضربی مهار نشده است"
  "The last arch pushes its outer beam sideways, with no other arch to push back.":
    "آخرین طاق تیر بیرونی را به کنار می‌راند و طاق دیگری نیست که رانش را خنثی کند."
  "It runs {value} with no tie; the limit is {limit}.":
    "طول مهارنشدهٔ آن {value} است؛ حد مجاز {limit} است."
  "Tie it back with cross beams or braces, at most {limit} apart.":
    "آن را با تیر عرضی یا مهار، با فاصلهٔ حداکثر {limit} ببندید."
  "Jack-arch braces do not meet on a wall":
    "مهارهای طاق ضربی روی دیوار به هم نمی‌رسند"
  "A brace that ends in mid-span, or beside its neighbour, bends a beam about its weak axis.":
    "مهاری که در میانهٔ دهانه یا کنار مهار مجاور تمام شود تیر را حول محور ضعیف خم می‌کند."
  "A corner of this bay is {value} from a resisting line or from the next bay's corner.":
    "یک گوشهٔ این چشمه {value} از خط مقاوم یا از گوشهٔ چشمهٔ مجاور فاصله دارد."
  "End adjacent braces at one point, over a wall.":
    "مهارهای مجاور را در یک نقطه و روی دیوار تمام کنید."
  "Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the distance is ours":
    "برزویی و مهدی‌زاده، ارزیابی و بهسازی لرزه‌ای دیافراگم‌ها، 2011؛ فاصله از ماست"
  "Walls under a jack arch need a ring beam":
    "دیوارهای زیر طاق ضربی به کلاف افقی نیاز دارند"
  "It gathers the floor's force from the beam ends, and drags it to the walls.":
    "کلاف نیروی سقف را از سر تیرها جمع می‌کند و به دیوارها می‌رساند."
  "The ring beam pulls {collector.force}, and needs {collector.steel_needed} of steel.":
    "کشش کلاف {collector.force} است و {collector.steel_needed} فولاد لازم دارد."
  "The ring beam is missing along part or all of this line.":
    "در بخشی از این خط یا همهٔ آن کلاف افقی نیست."
  "The date from which this edition binds, and site studies for soil VI.":
    "تاریخ لازم‌الاجرا شدن این ویرایش، و مطالعات ویژهٔ ساختگاه برای زمین نوع VI."
  "Site factors, spectrum, least base shear, periods, categories, Ru and height limits: from public calculators that agree.":
    "ضرایب ساختگاه، طیف، حداقل برش پایه، زمان تناوب، گروه‌های طراحی، Ru و حدود ارتفاع: از محاسبه‌گرهای عمومیِ هم‌خوان."
  "Wall gaps, posts and the other irregularity limits are the 4th edition's. Whether the 5th changes them was not found.":
    "فاصله‌های دیوار، وادارها و دیگر حدود نامنظمی از ویرایش چهارم است. معلوم نشد که ویرایش پنجم آن‌ها را تغییر داده یا نه."
  "Floor openings of 25%, and a weak storey at 85% and 65%.":
    "حد 25% برای بازشوی سقف، و 85% و 65% برای طبقهٔ ضعیف."
  "Standard 2800, 5th edition":
    "استاندارد 2800، ویرایش پنجم"
  "Standard 2800, 4th edition, carried over since the 5th's figure was not found":
    "استاندارد 2800، ویرایش چهارم، چون عدد ویرایش پنجم یافت نشد"
  "Standard 2800, 5th edition, from public calculators":
    "استاندارد 2800، ویرایش پنجم، از محاسبه‌گرهای عمومی"
  "C1, C2, C3, Cm, J, and tie and anchor forces: from Borzouie and Mahdizadeh, 2011.":
    "ضرایب C1، C2، C3، Cm و J، و نیروی کلاف و مهار: از برزویی و مهدی‌زاده، 2011."
  "Slabs whose tops differ by no more than this are one floor.":
    "دال‌هایی که اختلاف ترازشان بیش از این نباشد یک سقف‌اند."
  "A concrete core this thick, from floor to floor, is structure.":
    "هستهٔ بتنی با این ضخامت، از کف تا سقف، سازه‌ای است."
  "A wall with more than this clear above it is short of full height.":
    "دیواری که بیش از این مقدار بالای آن خالی باشد تا سقف نمی‌رسد."
  "A line supports a floor with this share of the stiffest parallel line's stiffness.":
    "خطی تکیه‌گاه سقف است که این نسبت از سختی سخت‌ترین خط موازی را داشته باشد."
  "A shorter overhang is no span.":
    "پیش‌آمدگی کوتاه‌تر از این دهانه به حساب نمی‌آید."
  "A chord lies within this share of the depth from the floor's edge.":
    "تیر لبه در این نسبت از عمق، از لبهٔ سقف قرار دارد."
  "Young's modulus of masonry.":
    "مدول الاستیسیتهٔ مصالح بنایی."
  "Young's modulus of steel.":
    "مدول الاستیسیتهٔ فولاد."
  "Young's modulus of timber.":
    "مدول الاستیسیتهٔ چوب."
  "The yield strength of bars.":
    "تنش تسلیم میلگردها."
  "The factor on the second moment of a concrete beam.":
    "ضریب ترک‌خوردگی تیر بتنی."
  "The factor on the second moment of a concrete column.":
    "ضریب ترک‌خوردگی ستون بتنی."
  "The factor on the second moment of a concrete wall.":
    "ضریب ترک‌خوردگی دیوار بتنی."
  "Of concrete.":
    "چگالی بتن."
  "Of steel.":
    "چگالی فولاد."
  "Of timber.":
    "چگالی چوب."
  "Of finish.":
    "چگالی نازک‌کاری."
  "Of solid brick.":
    "چگالی آجر توپر."
  "Of hollow clay.":
    "چگالی سفال."
  "Of concrete block.":
    "چگالی بلوک بتنی."
  "Of AAC.":
    "چگالی بتن هوادار اتوکلاوشده."
  "The yield strength of steel sections.":
    "تنش تسلیم مقاطع فولادی."
  "The yield strength of bed-joint wire.":
    "تنش تسلیم میلگرد بستر."
  "Of a hollow unit.":
    "ضخامت جدارهٔ بلوک توخالی."
  "From a wall's face to the centre of its bed-joint wire.":
    "از سطح دیوار تا مرکز میلگرد بستر."
  "Where none are drawn.":
    "بار کف‌سازی، هر جا ترسیم نشده باشد."
  "On floors.":
    "بار زندهٔ طبقات."
  "On roofs.":
    "بار زندهٔ بام."
  "On floors where no partition is drawn.":
    "بار تیغه‌بندی در طبقاتی که تیغه‌ای ترسیم نشده است."
  "Of both faces of a masonry wall with no finish layers.":
    "وزن اندود دو طرف دیوار بنایی که لایهٔ نازک‌کاری ندارد."
  "Of stud walls, sheet roofs and glazing.":
    "وزن دیوار خشک، بام ورقی و شیشه."
  "Young's modulus of solid brick infill.":
    "مدول الاستیسیتهٔ میانقاب آجر توپر."
  "Young's modulus of perforated brick infill.":
    "مدول الاستیسیتهٔ میانقاب آجر سوراخ‌دار."
  "The prism strength of solid brick infill.":
    "مقاومت منشوری میانقاب آجر توپر."
  "The prism strength of perforated brick infill.":
    "مقاومت منشوری میانقاب آجر سوراخ‌دار."
  "G over E, of infill.":
    "نسبت مدول برشی به مدول الاستیسیتهٔ میانقاب."
  "Its tensile strength over its prism strength.":
    "نسبت مقاومت کششی آن به مقاومت منشوری."
  "CF: 3 for a cantilever, up to 12 for fixed ends.":
    "ضریب گیرداری: 3 برای طره، تا 12 برای دو سر گیردار."
  "Where a strut's backbone ends.":
    "شکل‌پذیری در انتهای منحنی رفتار دستک فشاری."
  "For estimating a storey's strength, as are the next two.":
    "برای برآورد مقاومت طبقه، مانند دو مقدار بعدی."
  "The shear strength of a concrete wall.":
    "مقاومت برشی دیوار بتنی."
  "The shear strength of a masonry wall.":
    "مقاومت برشی دیوار بنایی."
  "Up to this height over length, shear governs a wall.":
    "تا این نسبت ارتفاع به طول، برش بر دیوار حاکم است."
  "From this, flexure does.":
    "از این نسبت به بالا، خمش حاکم است."
  "The topping whose effect on a jack arch is reported.":
    "ضخامت رویه‌ای که اثرش بر طاق ضربی گزارش می‌شود."
  "Under this deflection over drift, a floor is rigid.":
    "کمتر از این نسبت تغییرشکل به تغییرمکان نسبی، سقف صلب است."
  "Over this it is flexible, and its force is shared by area.":
    "بیشتر از این، سقف نرم است و نیرویش به نسبت سطح پخش می‌شود."
  "The factor on the bending stiffness of a slab that frames its columns.":
    "ضریب سختی خمشی دالی که با ستون‌هایش قاب می‌سازد."
  "G·t of a floor whose own is not known. It gives no rigidity ratio.":
    "G·t سقفی که سختی خودش معلوم نیست. نسبت صلبیت از آن به دست نمی‌آید."
  "Some members are joined to nothing that stands":
    "برخی اعضا به هیچ بخش پایداری وصل نیستند"
  "Draw them up to what carries them, or give them 'role: ignored' in the project file.":
    "آن‌ها را تا تکیه‌گاهشان امتداد دهید، یا در فایل پروژه به آن‌ها 'role: ignored' بدهید."
  "{which}: nothing joins it to the ground, so it was left out of the analysis.":
    "{which}: چیزی آن را به زمین وصل نمی‌کند، پس در تحلیل نیامد."
  "by anything that reaches the ground":
    "با هیچ عضوی که به زمین برسد"
  "Drifts by":
    "روش محاسبهٔ تغییرمکان"
  "static forces":
    "استاتیکی معادل"
  "response spectrum":
    "طیفی"
  "{method}, with P-Δ":
    "{method}، با اثر P-Δ"
  "When the response spectrum is compulsory, and the share of the static shear to which it is scaled, but for a twisting building's.":
    "موارد الزام تحلیل طیفی، و سهمی از برش استاتیکی که نتایج تا آن هم‌پایه می‌شود، جز برای ساختمان با نامنظمی پیچشی."
  "When the response spectrum is compulsory, and P-Δ from a stability of 0.1.":
    "موارد الزام تحلیل طیفی، و اثر P-Δ از شاخص پایداری ۰٫۱ به بالا."
  "The share of its gross stiffness that an untopped precast floor has.":
    "نسبت سختی سقف پیش‌ساختهٔ بدون رویه به سختی مقطع کامل."
  "G·t of a plain jack arch.":
    "سختی برشی طاق ضربی ساده."
  "G·t of a braced jack arch.":
    "سختی برشی طاق ضربی مهاربندی‌شده."
  "A floor is irregular where both edges of a re-entrant corner exceed this share of its extent.":
    "سقفی نامنظم است که هر دو ضلع گوشهٔ فرورفتهٔ آن از این نسبت ابعادش بیشتر باشد."
  "A floor is irregular where more than this share of it is open.":
    "سقفی نامنظم است که بیش از این نسبت از آن باز باشد."
  "The lever between chords that are steel spread in the slab, as a share of the depth.":
    "بازوی لنگر میلگردهای لبهٔ پخش‌شده در دال، به نسبت عمق."
  "as designed":
    "مطابق طرح"
  "as drawn":
    "مطابق ترسیم"
  "incomplete":
    "ناتمام"
  "broken":
    "خراب"
  "timed-out":
    "پایان مهلت"
  "crashed":
    "توقف ناگهانی"
  "measured":
    "اندازه‌گیری‌شده"
  "declared":
    "اعلام‌شده"
  "assumed":
    "فرضی"
  "primary":
    "از متن رسمی"
  "secondary":
    "از منبع دست دوم"
  "screening":
    "حد غربالگری"
  "unconfirmed":
    "تأییدنشده"
  "error":
    "خطا"
  "warning":
    "هشدار"
  "info":
    "اطلاع"
  "new":
    "جدید"
  "open":
    "باز"
  "resolved":
    "رفع‌شده"
  "accepted":
    "پذیرفته‌شده"
  "masonry":
    "مصالح بنایی"
  "screed":
    "ملات کف‌سازی"
  "concrete":
    "بتن"
  "glass":
    "شیشه"
  "steel":
    "فولاد"
  "insulation":
    "عایق"
  "finish":
    "نازک‌کاری"
  "partition":
    "تیغه"
  "infill":
    "میانقاب"
  "ground-slab":
    "دال روی زمین"
  "waiting":
    "در انتظار"
  "the storey above {height} has no floor or roof drawn over it":
    "روی طبقهٔ بالای تراز {height} هیچ سقف یا بامی ترسیم نشده است"
  "a slab stands on {count} stilts, too slender to be analysed":
    "یک دال روی {count} پایهٔ باریک قرار دارد که لاغرتر از آن‌اند که تحلیل شوند"
  "{count} columns rake, and were analysed as upright":
    "{count} ستون مایل است و قائم تحلیل شده است"
  "{area} of beams at {height} have no slab drawn on them":
    "روی {area} تیرریزی در تراز {height} دالی ترسیم نشده است"
  "the roof of {area} at {height} is of light sheets":
    "بام به مساحت {area} در تراز {height} از ورق سبک است"
  "a low wall round the head of a shaft, whose lid may not be drawn":
    "دیوار کوتاهی دور سر یک شفت، که شاید سقف آن ترسیم نشده باشد"
  "{wall}, with no floor drawn to show whether it bears":
    "{wall}، و سقفی ترسیم نشده که نشان دهد باربر است یا نه"
  "a leaf or a facing, held by {wall}":
    "جداره یا نمایی که {wall} آن را نگه می‌دارد"
  "it is cast with the structural wall {wall}":
    "با دیوار سازه‌ای {wall} یکپارچه بتن‌ریزی شده است"
  "it is bonded to the structural wall {wall}, and rises with it":
    "به دیوار سازه‌ای {wall} پیوسته است و همراه آن بالا می‌رود"
  "it is a sill, a lintel or a pier of the structural wall {wall}":
    "زیرپنجره، نعل درگاه یا جرزِ دیوار سازه‌ای {wall} است"
  "the structural wall {wall} stands on it":
    "دیوار سازه‌ای {wall} روی آن قرار دارد"
  "it continues the structural wall {wall} up to the roof":
    "ادامهٔ دیوار سازه‌ای {wall} تا بام است"
  "Parts of the structure were not judged":
    "بخش‌هایی از سازه بررسی نشد"
  "Have the engineer check how they carry earthquake load. Draw a missing deck as a slab, or give sheets that work as a diaphragm 'role: floor' in the project file.":
    "مهندس سازه باید بررسی کند که این بخش‌ها بار زلزله را چگونه تحمل می‌کنند. عرشهٔ ترسیم‌نشده را به صورت دال ترسیم کنید، یا برای ورق‌هایی که دیافراگم‌اند در فایل پروژه 'role: floor' بنویسید."
  "Not judged: {why}.":
    "بررسی نشد: {why}."
  "Give the type a material in the model, or a 'role' and a 'construction' in the project file; 'ifc-checker init' lists the types.":
    "برای این تیپ در مدل مصالح، یا در فایل پروژه 'role' و 'construction' تعیین کنید؛ فرمان 'ifc-checker init' تیپ‌ها را فهرست می‌کند."
  "If it is of studs, panels or concrete, the rules for masonry do not apply.":
    "اگر از استاد، پانل یا بتن باشد، ضوابط دیوار بنایی شامل آن نمی‌شود."
  "If it is tied to that wall, state 'role: finish'. If not, it needs ties, or posts of its own.":
    "اگر با بست به آن دیوار متصل است، 'role: finish' بنویسید. وگرنه به بست یا وادار جداگانه نیاز دارد."
  "If it is structural concrete, it needs no gaps or posts, and holds the floors.":
    "اگر بتن سازه‌ای باشد، به درز و وادار نیاز ندارد و سقف‌ها را مهار می‌کند."
  "If it bears load, it needs no gaps or posts, and must run down to the ground.":
    "اگر باربر باشد، به درز و وادار نیاز ندارد و باید تا زمین ادامه یابد."
  "If it bears no load, it needs gaps and restraint, and something else must hold the floors.":
    "اگر باربر نباشد، به درز و مهار نیاز دارد و اعضای دیگری باید سقف‌ها را نگه دارند."
  "{title}. If the model was read rightly: {finding}":
    "{title}. اگر مدل درست خوانده شده باشد: {finding}"
  "Confirm what {type} is":
    "مشخص کنید {type} چیست"
  "If so, these fail: {rules}.":
    "در این صورت این ضوابط برآورده نمی‌شوند: {rules}."
  "If so, nothing fails by it.":
    "در این صورت ایرادی از آن ناشی نمی‌شود."
  "its material is not known, so it may be masonry":
    "مصالح آن معلوم نیست، پس ممکن است بنایی باشد"
  "For load along {span.direction}, beams or concrete walls run along {value} of this {span.length} span's poorer edge, so the slab's own edge steel must be its chord.":
    "برای بار در راستای {span.direction}، تیر یا دیوار بتنی در {value} از لبهٔ ضعیف‌ترِ این دهانهٔ {span.length} وجود دارد؛ پس میلگرد لبهٔ خود دال باید نقش تیر لبه را داشته باشد."
  "How it is built. Assumed to be block where its material is not known; what fails by that is a question.":
    "نوع ساخت آن. اگر مصالح معلوم نباشد بلوکی فرض می‌شود، و هر ایرادِ ناشی از این فرض به صورت پرسش می‌آید."
  "The floor projects beyond this corner by at least {value} of the plan, both ways; the limit is {limit}.":
    "پیش‌آمدگی سقف از این گوشه در هر دو جهت دست‌کم {value} بُعد پلان است؛ حد مجاز {limit} است."
  "Of this {upright.role}, {value} continues in the next storey down; it needs {limit}.":
    "از این {upright.role}، {value} در طبقهٔ پایین‌تر ادامه دارد؛ دست‌کم {limit} لازم است."
  "Carry it down to the foundation, or have the transfer designed with the overstrength factor.":
    "آن را تا پی ادامه دهید، یا اعضای انتقالی را با ضریب اضافه‌مقاومت طراحی کنید."
  "brace":
    "مهاربند"
  "Standard 2800, 4th edition, from public summaries; the angle and the share are ours":
    "استاندارد 2800، ویرایش چهارم، از خلاصه‌های عمومی؛ زاویه و سهم از ماست"
  "No rule has judged some parts of the structure":
    "بخش‌هایی از سازه با هیچ ضابطه‌ای بررسی نشده است"
  "Have the engineer check them. If their material or role was misread, state it in the project file; if a rule was switched off, switch it on again.":
    "مهندس سازه باید آن‌ها را بررسی کند. اگر مصالح یا نقش آن‌ها نادرست خوانده شده، آن را در فایل پروژه بنویسید؛ اگر ضابطه‌ای غیرفعال شده، دوباره فعالش کنید."
  "No rule has judged what holds {level} in block {block}.":
    "اعضای نگهدارندهٔ {level} در بلوک {block} با هیچ ضابطه‌ای بررسی نشده‌اند."
  "{type} holds no analysed floor, so its strength was not judged.":
    "{type} هیچ سقف تحلیل‌شده‌ای را نگه نمی‌دارد، پس مقاومت آن بررسی نشد."
  "{names} REPLACED THE CODE: only its own rules were applied. To add them to a code, name both, as in {options}, or put {line} in the file.":
    "توجه: {names} جایگزین آیین‌نامه شد و تنها ضوابط خودش اعمال شد. برای افزودن آن‌ها به یک آیین‌نامه، هر دو را نام ببرید، مانند {options}، یا در فایل {line} بنویسید."
  "No rule limits the height of block {block}.":
    "هیچ ضابطه‌ای ارتفاع بلوک {block} را محدود نمی‌کند."
  "No rule has judged the system of block {block}.":
    "سیستم سازه‌ای بلوک {block} با هیچ ضابطه‌ای بررسی نشده است."
  "No rule has judged the strength of {type}.":
    "مقاومت {type} با هیچ ضابطه‌ای بررسی نشده است."
  "No rule has judged the joint {place}.":
    "درز انقطاع {place} با هیچ ضابطه‌ای بررسی نشده است."
  "No rule has judged the sway of {level} in block {block}.":
    "تغییرمکان جانبی {level} در بلوک {block} با هیچ ضابطه‌ای بررسی نشده است."
  "These warnings bar a pass until they are mended or accepted: {rules}.":
    "این هشدارها تا رفع یا پذیرفته نشوند مانع قبولی‌اند: {rules}."
  "Exceptions to the height limits, reinforced masonry, and redundancy shown by removing a member.":
    "استثناهای حدود ارتفاع، بنایی مسلح، و اثبات نامعینی با حذف یک عضو."
  "The reinforcement and detailing of members, the strength of beams and connections, the bending of shear walls, and foundations.":
    "میلگردگذاری و جزئیات اعضا، مقاومت تیرها و اتصالات، خمش دیوارهای برشی، و پی."
  "Shaking along both axes at once, the vertical shaking of beams, soil and liquefaction.":
    "زلزلهٔ هم‌زمان در دو راستا، اثر مؤلفهٔ قائم زلزله بر تیرها، خاک و روانگرایی."
  "Height limits are those of ASCE 7-22's table. Those of braced and dual systems in categories D to F have one source.":
    "حدود ارتفاع از جدول ASCE 7-22 است. حدود سیستم‌های مهاربندی‌شده و دوگانه در گروه‌های طراحی D تا F تنها یک منبع دارد."
  "ASCE 7, Table 12.2-1, from public tables":
    "آیین‌نامهٔ ASCE 7، جدول 12.2-1، از جدول‌های عمومی"
  "A height limit that only one public table gives":
    "حد ارتفاعی که تنها در یک جدول عمومی آمده است"
  "The joint is {value} wide, and needs {limit}. A floor would strike the other side's columns between their floors.":
    "عرض درز {value} است؛ دست‌کم {limit} لازم است. سقف یک طرف به ستون‌های طرف دیگر در میان طبقه ضربه می‌زند."
  "ASCE 7, structural separation, from public summaries":
    "آیین‌نامهٔ ASCE 7، درز انقطاع، از خلاصه‌های عمومی"
  "The two sides of a joint would still strike each other":
    "دو طرف درز انقطاع باز هم به یکدیگر ضربه می‌زنند"
  "The least joint of a low building is a rule of thumb, which a flexible frame outruns.":
    "حداقل درز انقطاع ساختمان کوتاه قاعده‌ای سرانگشتی است و تغییرمکان قاب نرم از آن بیشتر می‌شود."
  "The joint is {value} wide, and closes by {limit}.":
    "عرض درز {value} است و دو طرف آن {limit} به هم نزدیک می‌شوند."
  "Widen the joint to {limit}, or stiffen the frames.":
    "عرض درز را به {limit} برسانید، یا قاب‌ها را سخت‌تر کنید."
  "The joint is {value} wide, and closes by {limit}. A floor would strike the other side's columns between their floors.":
    "عرض درز {value} است و دو طرف آن {limit} به هم نزدیک می‌شوند. سقف یک طرف به ستون‌های طرف دیگر در میان طبقه ضربه می‌زند."
  "ifc-checker: the joint of taller buildings, applied to low ones":
    "برنامهٔ ifc-checker: تعمیم درز انقطاع ساختمان‌های بلندتر به ساختمان‌های کوتاه"
  "The stated system is not in the model":
    "سیستم اعلام‌شده در مدل وجود ندارد"
  "The forces and the height limit both come from the stated system, and hold only where it is really built.":
    "نیروها و حد ارتفاع هر دو از سیستم اعلام‌شده به دست می‌آیند و تنها وقتی معتبرند که همان سیستم واقعاً اجرا شود."
  "{block.system} resists load by {system.resisted_by}. Along {load.direction} they give {percent}% of this storey's stiffness, and need {least_percent}%.":
    "سیستم {block.system} بار جانبی را با {system.resisted_by} تحمل می‌کند. سهم آن‌ها از سختی این طبقه در راستای {load.direction}، {percent} درصد است؛ دست‌کم {least_percent} درصد لازم است."
  "Draw the system on every storey, or state the one that is drawn.":
    "سیستم را در همهٔ طبقات ترسیم کنید، یا همان سیستمی را اعلام کنید که ترسیم شده است."
  "{block.system} is a dual system, but along {load.direction} this storey has {storey.frame_bays} bays of frame.":
    "{block.system} سیستم دوگانه است، ولی این طبقه در راستای {load.direction}، {storey.frame_bays} دهانه قاب خمشی دارد."
  "ASCE 7, 12.2.5.1, from public tables; the shares of stiffness are ours":
    "آیین‌نامهٔ ASCE 7، بند 12.2.5.1، از جدول‌های عمومی؛ سهم‌های سختی از ماست"
  "State 'resisted_by', 'dual', 'frame_ductility' and 'brace_kind' under 'seismic' in the project file.":
    "در فایل پروژه زیر 'seismic' مقادیر 'resisted_by'، 'dual'، 'frame_ductility' و 'brace_kind' را بنویسید."
  "system resisted by":
    "اعضای باربر جانبی سیستم"
  "concrete-walls":
    "دیوارهای بتنی"
  "masonry-walls":
    "دیوارهای بنایی"
  "concrete-frames":
    "قاب‌های بتنی"
  "steel-frames":
    "قاب‌های فولادی"
  "Too tall for flat slabs on columns alone":
    "ارتفاع ساختمان برای سیستم دال تخت و ستون زیاد است"
  "A slab with no beams punches through at its columns as the frame sways, and falls on the one below.":
    "دال بدون تیر با حرکت جانبی قاب در محل ستون‌ها پانچ می‌شود و روی سقف زیرین می‌افتد."
  "Along {load.direction}, flat slabs hold {block.storeys} storeys and {block.height}; the limit is {storeys} storeys and {height}.":
    "در راستای {load.direction}، دال‌های تخت بار جانبی {block.storeys} طبقه به ارتفاع {block.height} را تحمل می‌کنند؛ حد مجاز {storeys} طبقه و {height} است."
  "Add shear walls, or beams from column to column.":
    "دیوار برشی، یا تیر از ستون تا ستون اضافه کنید."
  "The storey's weight would pull it over":
    "طبقه زیر بار ثقلی ناپایدار می‌شود"
  "Weight that leans on a swaying storey adds to its sway, and beyond this limit the sway runs away.":
    "بار ثقلیِ روی طبقه‌ای که جابه‌جا شده تغییرمکان آن را بیشتر می‌کند، و فراتر از این حد تغییرمکان مهارناپذیر می‌شود."
  "The storey's stability index is {value}; the limit is {limit}.":
    "شاخص پایداری طبقه {value} است؛ حد مجاز {limit} است."
  "Deepen the beams and columns, or add walls or braces.":
    "مقاطع تیر و ستون را بزرگ‌تر کنید، یا دیوار و مهاربند بیفزایید."
  "ASCE 7, 12.8.7, from one public calculator":
    "آیین‌نامهٔ ASCE 7، بند 12.8.7، از یک محاسبه‌گر عمومی"
  "The code wants a dynamic analysis":
    "آیین‌نامه تحلیل دینامیکی را الزامی می‌داند"
  "Static forces do not show how a tall or irregular building moves.":
    "نیروهای استاتیکی رفتار ساختمان بلند یا نامنظم را نشان نمی‌دهند."
  "The building is tall or irregular, so its design cannot rest on static forces. This review used the spectrum.":
    "ساختمان بلند یا نامنظم است، پس نمی‌توان آن را به روش استاتیکی معادل طراحی کرد. در این بررسی روش طیفی به کار رفت."
  "Design it by the response spectrum, and state 'dynamic_analysis: true' under 'seismic' in the project file.":
    "آن را به روش طیفی طراحی کنید و در فایل پروژه زیر 'seismic' مقدار 'dynamic_analysis: true' را بنویسید."
  "ASCE 7-16, Table 12.6-1, as recalled":
    "آیین‌نامهٔ ASCE 7-16، جدول 12.6-1، به نقل از حافظه"
  "Few bays resist the earthquake":
    "تعداد دهانه‌های مقاوم در برابر زلزله کم است"
  "Where one failing bay takes much of a storey's strength with it, the code raises the forces in all.":
    "هر جا خرابی یک دهانه بخش بزرگی از مقاومت طبقه را از بین ببرد، آیین‌نامه نیروی همهٔ دهانه‌ها را با ضریب نامعینی افزایش می‌دهد."
  "Along {load.direction} one side of the centre of mass has {block.bays_each_side} bays, so members' forces were raised {value} times.":
    "در راستای {load.direction} یک سمت مرکز جرم {block.bays_each_side} دهانه دارد، پس نیروی اعضا {value} برابر شد."
  "Give each side two bays of frame or braces, or walls twice a storey's height long; or design for those forces.":
    "در هر سمت دو دهانه قاب خمشی یا مهاربند، یا دیوارهایی به طول دو برابر ارتفاع طبقه بگذارید؛ یا سازه را برای همین نیروها طراحی کنید."
  "Along {load.direction} the building twists so much that its members' forces were raised {value} times.":
    "پیچش ساختمان در راستای {load.direction} چنان زیاد است که نیروی اعضای آن {value} برابر شد."
  "ASCE 7, 12.3.4, from public summaries; leaving out low buildings is ours":
    "آیین‌نامهٔ ASCE 7، بند 12.3.4، از خلاصه‌های عمومی؛ کنار گذاشتن ساختمان‌های کوتاه از ماست"
  "A storey has too little masonry for its shear":
    "دیوارهای بنایی طبقه برای برش آن کافی نیست"
  "Masonry cracks at a low stress, and loses its strength soon after.":
    "مصالح بنایی در تنش کم ترک می‌خورد و اندکی بعد مقاومتش را از دست می‌دهد."
  "Along {load.direction} the storey's shear is {value}, and its walls take {limit}. It needs {factor} times as much wall.":
    "در راستای {load.direction} برش طبقه {value} و ظرفیت دیوارهای آن {limit} است. مقدار دیوار باید {factor} برابر شود."
  "Add or thicken walls in this direction, or make their openings smaller.":
    "در این راستا دیوار اضافه کنید، دیوارها را ضخیم‌تر کنید، یا بازشوهایشان را کوچک‌تر کنید."
  "ifc-checker: the piers' area, at the setting 'masonry_wall_shear'":
    "برنامهٔ ifc-checker: سطح مقطع جرزها، با تنش برشیِ تنظیم‌شده در 'masonry_wall_shear'"
  "A masonry wall is too weak for its share of a flexible floor":
    "دیوار بنایی برای سهم خود از بار سقف انعطاف‌پذیر ضعیف است"
  "A flexible floor cannot pass the load of a wall that has cracked on to the others.":
    "سقف انعطاف‌پذیر نمی‌تواند بار دیوار ترک‌خورده را به دیوارهای دیگر منتقل کند."
  "The wall's shear is {value}, and it takes {limit}. It needs to be {thickness} thick.":
    "برش دیوار {value} و ظرفیت آن {limit} است. ضخامت لازم {thickness} است."
  "Thicken the wall, make its openings smaller, add a wall beside it, or make the floor rigid.":
    "دیوار را ضخیم‌تر یا بازشوهایش را کوچک‌تر کنید، کنار آن دیواری بیفزایید، یا سقف را صلب کنید."
  "Bearing walls are too thin":
    "ضخامت دیوارهای باربر کم است"
  "A slender wall falls out of its plane, and the floor falls with it.":
    "دیوار لاغر از صفحهٔ خود بیرون می‌افتد و سقف هم با آن فرو می‌ریزد."
  "The wall is {value} thick and stands {wall.free_height} high. It needs to be {limit} thick.":
    "ضخامت دیوار {value} و ارتفاع آزاد آن {wall.free_height} است. ضخامت لازم {limit} است."
  "Thicken the wall to {limit}, or add a ring beam part of the way up.":
    "ضخامت دیوار را به {limit} برسانید، یا در میان ارتفاع آن کلاف افقی اضافه کنید."
  "Iran's limit, used as a screen":
    "حد مقررات ایران، به‌عنوان حد غربالگری"
  "Columns are too small for their load":
    "مقطع ستون‌ها برای بارشان کوچک است"
  "A column that is crushed or buckles drops every floor above it.":
    "با خرد شدن یا کمانش یک ستون، همهٔ سقف‌های بالای آن فرو می‌ریزند."
  "The column carries {value}, and takes {limit} with {percent}% of steel. It needs to be {side} square.":
    "بار ستون {value} و ظرفیت آن با {percent} درصد میلگرد {limit} است. مقطع مربعی به ضلع {side} لازم است."
  "Enlarge the column, or add columns so that each carries less.":
    "مقطع ستون را بزرگ‌تر کنید، یا ستون اضافه کنید تا سهم هر ستون کمتر شود."
  "The column carries {value}, and buckles under {limit}. As slender as it is, it needs {area} of steel.":
    "بار ستون {value} است و زیر {limit} کمانش می‌کند. با همین لاغری، سطح مقطع فولاد لازم {area} است."
  "ACI 318, 22.4.2, and AISC 360, E3, from public calculators":
    "آیین‌نامهٔ ACI 318، بند 22.4.2، و آیین‌نامهٔ AISC 360، بند E3، از محاسبه‌گرهای عمومی"
  "Columns are too small for the earthquake's bending":
    "مقطع ستون‌ها برای خمش زلزله کوچک است"
  "Such columns hinge long before the design force, and their storey sways alone.":
    "در چنین ستون‌هایی خیلی پیش از رسیدن به نیروی طراحی مفصل پلاستیک تشکیل می‌شود و تغییرمکان در همان طبقه متمرکز می‌شود."
  "The earthquake bends the column by {value}, and with {percent}% of steel it takes {limit}. In its present proportions it needs to be about {depth} deep.":
    "لنگر زلزله در ستون {value} و ظرفیت آن با {percent} درصد میلگرد {limit} است. با همین نسبت ابعاد، عمق مقطع باید حدود {depth} باشد."
  "Enlarge the columns, or add walls or braces.":
    "مقطع ستون‌ها را بزرگ‌تر کنید، یا دیوار و مهاربند بیفزایید."
  "The earthquake bends the column by {value}, and under its axial force it takes {limit}.":
    "لنگر زلزله در ستون {value} و ظرفیت آن زیر نیروی محوری‌اش {limit} است."
  "ifc-checker: the section's own strength, with the most steel and no gravity bending":
    "برنامهٔ ifc-checker: مقاومت خود مقطع، با حداکثر میلگرد و بدون لنگر ثقلی"
  "Columns are too small for the earthquake's shear":
    "مقطع ستون‌ها برای برش زلزله کوچک است"
  "Beyond this stress the concrete is crushed between the stirrups, however many there are.":
    "فراتر از این تنش، بتنِ بین خاموت‌ها خرد می‌شود، هر قدر هم خاموت باشد."
  "The column's shear is {value}, and with the most stirrups it takes {limit}. It needs to be {side} square.":
    "برش ستون {value} و ظرفیت آن با حداکثر خاموت {limit} است. مقطع مربعی به ضلع {side} لازم است."
  "Enlarge the column, free it over its whole height, or add walls or braces.":
    "مقطع ستون را بزرگ‌تر کنید، آن را در تمام ارتفاعش آزاد بگذارید، یا دیوار و مهاربند بیفزایید."
  "ACI 318, 22.5.1.2, from public calculators; the effective depth is ours":
    "آیین‌نامهٔ ACI 318، بند 22.5.1.2، از محاسبه‌گرهای عمومی؛ عمق مؤثر از ماست"
  "Steel columns are of too thin plate":
    "ورق ستون‌های فولادی بیش از حد نازک است"
  "The plates wrinkle before the section yields, so it never reaches the strength that its size suggests.":
    "ورق‌ها پیش از تسلیم مقطع کمانش موضعی می‌کنند، پس مقطع هرگز به مقاومتی که از ابعادش انتظار می‌رود نمی‌رسد."
  "The column is {column.depth} deep, of plates {value} thick. They need {limit}.":
    "عمق مقطع ستون {column.depth} و ضخامت ورق‌های آن {value} است؛ دست‌کم {limit} لازم است."
  "Use thicker plates, or a rolled section.":
    "ورق ضخیم‌تر یا مقطع نوردشده به کار ببرید."
  "AISC 360's slender elements in compression, as recalled; applying it to the mean plate is ours":
    "اجزای لاغر فشاری در آیین‌نامهٔ AISC 360، به نقل از حافظه؛ اعمال آن بر ضخامت میانگین ورق‌ها از ماست"
  "Beams are much stronger than their columns":
    "تیرها بسیار قوی‌تر از ستون‌هایشان هستند"
  "The columns then hinge first, at both ends of one storey, and it collapses under the rest.":
    "در این حالت مفصل پلاستیک نخست در دو سر ستون‌های یک طبقه تشکیل می‌شود و آن طبقه زیر طبقات دیگر فرو می‌ریزد."
  "At this column's head, the columns' moments can reach {value}; to outlast the beams they need {limit}.":
    "در گره بالای این ستون، ظرفیت خمشی قابل تأمین ستون‌ها {value} است و تیرها {limit} را ایجاب می‌کنند."
  "Enlarge the columns, or make the beams shallower.":
    "مقطع ستون‌ها را بزرگ‌تر کنید، یا ارتفاع مقطع تیرها را کم کنید."
  "ifc-checker: columns with the most steel, against beams with usual steel":
    "برنامهٔ ifc-checker: ستون‌ها با حداکثر میلگرد، در برابر تیرها با میلگرد متعارف"
  "frame ductility":
    "شکل‌پذیری قاب"
  "Columns are too narrow for their frame's class":
    "عرض ستون‌ها برای ردهٔ شکل‌پذیری قابشان کم است"
  "A narrow column has no core left once its cover has spalled.":
    "با ریختن پوشش بتن، از ستون باریک هسته‌ای باقی نمی‌ماند."
  "The column is {value} by {column.depth}. In a frame of the {frame.ductility} class it needs to be {limit} wide.":
    "مقطع ستون {value} در {column.depth} است. در قاب خمشی {frame.ductility} عرض آن باید دست‌کم {limit} باشد."
  "Widen the column to {limit}.":
    "عرض ستون را به {limit} برسانید."
  "ACI 318, 18.7.2.1, from public summaries":
    "آیین‌نامهٔ ACI 318، بند 18.7.2.1، از خلاصه‌های عمومی"
  "ordinary":
    "معمولی"
  "intermediate":
    "متوسط"
  "special":
    "ویژه"
  "Beams are too narrow or too deep for their frame's class":
    "تیرها برای ردهٔ شکل‌پذیری قابشان بیش از حد باریک یا عمیق‌اند"
  "A narrow beam cannot confine its hinge, and a short deep one fails in shear before it can form one.":
    "تیر باریک نمی‌تواند ناحیهٔ مفصل پلاستیک خود را محصور کند، و تیر کوتاه و عمیق پیش از تشکیل مفصل در برش می‌شکند."
  "The beam is {beam.depth} deep on a clear span of {beam.clear_span}; the limit is {greatest_depth}.":
    "ارتفاع مقطع تیر {beam.depth} و دهانهٔ آزاد آن {beam.clear_span} است؛ حد مجاز ارتفاع مقطع {greatest_depth} است."
  "The beam is {beam.width} wide and {beam.depth} deep. In a frame of the {frame.ductility} class it needs to be {least_width} wide.":
    "عرض تیر {beam.width} و ارتفاع مقطع آن {beam.depth} است. در قاب خمشی {frame.ductility} عرض آن باید دست‌کم {least_width} باشد."
  "Short columns":
    "ستون‌های کوتاه"
  "A column that is held part of the way up, or is much shorter than its fellows, takes the storey's drift over a short length, and fails in shear.":
    "ستونی که در میان ارتفاعش مقید شده، یا بسیار کوتاه‌تر از ستون‌های دیگر است، تغییرمکان نسبی طبقه را در طولی کوتاه می‌گیرد و در برش می‌شکند."
  "The column is free for only {column.free_height}, or {value} times its depth. The storey's typical column is free for {column.typical_height}, and this one needs {limit} times its depth.":
    "ارتفاع آزاد ستون تنها {column.free_height}، یعنی {value} برابر عمق مقطع آن است. ارتفاع آزاد ستون‌های معمول طبقه {column.typical_height} است و برای این ستون دست‌کم {limit} برابر عمق مقطع لازم است."
  "Carry the landing, mezzanine or upstand on supports of its own, clear of the column; or have the column designed for the shear of hinges at both ends of its free length.":
    "پاگرد، نیم‌طبقه یا دیوارک را جدا از ستون و روی تکیه‌گاه‌های مستقل بگذارید؛ یا ستون را برای برش نظیر تشکیل مفصل پلاستیک در دو سر طول آزادش طراحی کنید."
  "ASCE 41's screening for captive columns, from one public transcription; the harmless drift is ours":
    "غربالگری ستون کوتاه در ASCE 41، از یک رونوشت عمومی؛ حد تغییرمکان نسبیِ بی‌خطر از ماست"
  "The wall touches a column, and leaves it free only beside a window {end.window} high.":
    "دیوار به ستون چسبیده و آن را تنها در کنار پنجره‌ای به ارتفاع {end.window} آزاد گذاشته است."
  "Shear walls are too thin or too short for their shear":
    "ضخامت یا طول دیوارهای برشی برای برششان کافی نیست"
  "Beyond this stress the web is crushed, however much steel it has.":
    "فراتر از این تنش، جان دیوار خرد می‌شود، هر قدر هم میلگرد داشته باشد."
  "The wall's shear is {value}, and with the most steel it takes {limit}. It needs to be {thickness} thick.":
    "برش دیوار {value} و ظرفیت آن با حداکثر میلگرد {limit} است. ضخامت لازم {thickness} است."
  "Thicken the wall, make its openings smaller, or add walls in its direction.":
    "دیوار را ضخیم‌تر یا بازشوهایش را کوچک‌تر کنید، یا در راستای آن دیوار بیفزایید."
  "ACI 318, 18.10.4.4, from public calculators":
    "آیین‌نامهٔ ACI 318، بند 18.10.4.4، از محاسبه‌گرهای عمومی"
  "Shear walls are too thin":
    "ضخامت دیوارهای برشی کم است"
  "A thin wall has room for one layer of bars, and buckles at its ends.":
    "دیوار نازک تنها برای یک سفره میلگرد جا دارد و در دو انتهایش کمانش می‌کند."
  "The wall is {value} thick, and needs {limit}.":
    "ضخامت دیوار {value} است؛ دست‌کم {limit} لازم است."
  "Thicken the wall to {limit}.":
    "ضخامت دیوار را به {limit} برسانید."
  "Mabhas 9, 9-20-7-2-1, from a public transcription; applying it to walls of every class is ours":
    "مبحث نهم، بند 9-20-7-2-1، از یک رونوشت عمومی؛ اعمال آن بر دیوارهای همهٔ رده‌های شکل‌پذیری از ماست"
  "Braces are too light for their force":
    "مقطع مهاربندها برای نیرویشان ضعیف است"
  "A storey whose braces buckle or yield under the design force has nothing left for the real earthquake.":
    "طبقه‌ای که مهاربندهایش زیر نیروی طراحی کمانش کنند یا تسلیم شوند، ذخیره‌ای برای زلزلهٔ واقعی ندارد."
  "The brace's force is {value}, and it takes {limit}. As slender as it is, it needs {area} of steel.":
    "نیروی مهاربند {value} و ظرفیت آن {limit} است. با همین لاغری، سطح مقطع فولاد لازم {area} است."
  "Use a stouter section, or brace more bays.":
    "مقطع قوی‌تر به کار ببرید، یا دهانه‌های بیشتری را مهاربندی کنید."
  "AISC 360, E3, from public calculators that agree":
    "آیین‌نامهٔ AISC 360، بند E3، از محاسبه‌گرهای عمومیِ هم‌خوان"
  "brace kind":
    "نوع مهاربند"
  "Braces are too slender for a special frame":
    "لاغری مهاربندها برای قاب مهاربندی‌شدهٔ ویژه زیاد است"
  "A slender brace goes slack in compression, and snaps taut when the sway turns.":
    "مهاربند لاغر در فشار شل می‌شود و با برگشت جهت حرکت، ناگهان و با ضربه به کشش می‌افتد."
  "The brace's KL/r is {value}; the limit is {limit}.":
    "ضریب لاغری KL/r مهاربند {value} است؛ حد مجاز {limit} است."
  "Use a tube or a wider section; or, in a low building, state ordinary concentric braces.":
    "قوطی، لوله یا مقطع پهن‌تر به کار ببرید؛ یا در ساختمان کوتاه، مهاربند همگرای معمولی اعلام کنید."
  "AISC 341, from one public calculator":
    "آیین‌نامهٔ AISC 341، از یک محاسبه‌گر عمومی"
  "Braces are laid out in a way that is not allowed":
    "آرایش مهاربندها مجاز نیست"
  "Once a brace has buckled, its fellow pulls on whatever they meet. A column cannot take that, and a line whose braces all lean one way has nothing left in tension.":
    "پس از کمانش یک مهاربند، مهاربند مقابل عضوی را که به آن می‌رسند می‌کشد. ستون تاب این نیرو را ندارد، و در خط مقاومی که همهٔ مهاربندهایش به یک سو مایل‌اند عضوی در کشش باقی نمی‌ماند."
  "In one sense of the load, braces in tension take {percent}% of this line's force; they need {least_percent}%.":
    "در یکی از دو جهت بار، مهاربندهای کششی {percent} درصد نیروی این خط را می‌گیرند؛ دست‌کم {least_percent} درصد لازم است."
  "Use crosses, or diagonals in both senses, from joint to joint of the frame; eccentric ones need a link.":
    "مهاربند ضربدری، یا قطری در هر دو جهت، از گره تا گره قاب به کار ببرید؛ مهاربند واگرا به تیر پیوند نیاز دارد."
  "These braces end on a column between its floors, as in a K.":
    "این مهاربندها مانند مهاربند K در میان طبقه به ستون ختم می‌شوند."
  "The system has eccentric braces, but these leave no link in their beam.":
    "مهاربندهای این سیستم واگرا هستند، ولی این مهاربندها در تیر خود تیر پیوندی ایجاد نمی‌کنند."
  "The beam over chevron braces is too light":
    "تیرِ مهاربندهای شورون (هفتی و هشتی) ضعیف است"
  "One brace buckles while the other yields, and what is left of their pull bends the beam between its columns.":
    "یک مهاربند کمانش می‌کند و دیگری تسلیم می‌شود، و نیروی نامتعادل آن‌ها تیر را بین ستون‌هایش خم می‌کند."
  "The braces pull on the beam with {pull}, and bend it by {value}; it takes {limit}. It needs a plastic modulus of {modulus}.":
    "مهاربندها تیر را با نیروی {pull} می‌کشند و لنگر {value} در آن ایجاد می‌کنند؛ ظرفیت آن {limit} است. اساس مقطع پلاستیک لازم {modulus} است."
  "Use a heavier beam, or turn every second storey's braces over, to make crosses two storeys high.":
    "تیر سنگین‌تر به کار ببرید، یا مهاربندها را یک طبقه در میان وارونه کنید تا ضربدری دوطبقه تشکیل شود."
  "AISC 341's unbalanced force, as recalled":
    "نیروی نامتعادل در آیین‌نامهٔ AISC 341، به نقل از حافظه"
  "Walls or columns stand far out on a cantilever":
    "دیوارها یا ستون‌های روی طره از تکیه‌گاه بیش از حد دورند"
  "Vertical shaking throws the weight at its tip up and down, and the wall has no frame round it.":
    "مؤلفهٔ قائم زلزله وزن نوک طره را بالا و پایین می‌اندازد، و دیوار هم قابی پیرامون خود ندارد."
  "A wall or a column stands {value} out on this cantilever; the limit is {limit}.":
    "دیوار یا ستونی روی این طره {value} از تکیه‌گاه فاصله دارد؛ حد مجاز {limit} است."
  "Move it back, use a light wall, or put columns under it; or have the cantilever designed for vertical shaking.":
    "آن را عقب ببرید، دیوار سبک به کار ببرید، یا زیر آن ستون بگذارید؛ یا طره را برای مؤلفهٔ قائم زلزله طراحی کنید."
  "Mabhas 6, section 6-11-3, which advises against longer cantilevers; limiting that to loaded ones is ours":
    "مبحث ششم، بند 6-11-3، که پرهیز از طره‌های بلندتر را توصیه می‌کند؛ محدود کردن آن به طره‌های زیر دیوار یا ستون از ماست"
  "A long cantilever is too shallow":
    "ضخامت طرهٔ بلند کم است"
  "It has only one load path, and vertical shaking adds much to its weight.":
    "طره تنها یک مسیر بار دارد، و مؤلفهٔ قائم زلزله بار زیادی بر وزن آن می‌افزاید."
  "The floor reaches {cantilever.reach} beyond its supports, and is {cantilever.depth} deep. It needs {depth}.":
    "پیش‌آمدگی سقف از تکیه‌گاه‌هایش {cantilever.reach} و ضخامت آن {cantilever.depth} است؛ دست‌کم {depth} ضخامت لازم است."
  "Carry it on cantilever beams, shorten it, or put columns under it.":
    "آن را روی تیرهای طره بگذارید، کوتاه‌ترش کنید، یا زیر آن ستون بگذارید."
  "ifc-checker: a cantilever's reach over its depth":
    "برنامهٔ ifc-checker: نسبت طول طره به ضخامت آن"
  "A stated role does not fit the model":
    "نقش اعلام‌شده با مدل نمی‌خواند"
  "The element is then judged by the rules of something that it is not, or by none.":
    "در این صورت عضو با ضوابط عضوی از نوع دیگر بررسی می‌شود، یا اصلاً بررسی نمی‌شود."
  "{element.type} is stated as {element.role}, but is of {element.material}, and stands a storey high up to the floor.":
    "نقش {element.type} «{element.role}» اعلام شده، ولی از جنس {element.material} است و به ارتفاع یک طبقه تا سقف بالا رفته است."
  "Remove the statement, or correct the model. If it is right as it is, accept this finding with the reason.":
    "این اعلام را بردارید، یا مدل را اصلاح کنید. اگر به همین صورت درست است، این مورد را با ذکر دلیل بپذیرید."
  "{element.type} is stated to be a shear wall, and so was analysed as concrete, but it is of {element.material}.":
    "{element.type} دیوار برشی اعلام شده و از این رو بتنی تحلیل شده، ولی از جنس {element.material} است."
  "{element.type} is stated to be a tie, but stands in no structural wall.":
    "{element.type} کلاف قائم اعلام شده، ولی درون هیچ دیوار سازه‌ای نیست."
  "{element.type} is stated as {element.role}, but is a slab with a storey under it.":
    "نقش {element.type} «{element.role}» اعلام شده، ولی دالی است که زیر آن یک طبقه قرار دارد."
  "ifc-checker: a statement is held against the model":
    "برنامهٔ ifc-checker: تطبیق موارد اعلام‌شده با مدل"
  "floor":
    "سقف"
  "landing":
    "پاگرد"
  "stair":
    "پله"
  "roof-covering":
    "پوشش بام"
  "foundation":
    "پی"
  "beam":
    "تیر"
  "floor-brace":
    "مهار سقف"
  "parapet":
    "جان‌پناه"
  "ignored":
    "نادیده‌گرفته"
  "unreadable":
    "ناخوانا"
  "A wall that is stated as infill has no frame round it":
    "دیواری که میانقاب اعلام شده قابی پیرامون خود ندارد"
  "Infill stands by arching between columns and beams. With none, it is a free wall that no rule has judged.":
    "میانقاب با عملکرد قوسی بین ستون‌ها و تیرها پایدار می‌ماند. بدون آن‌ها دیواری آزاد است که با هیچ ضابطه‌ای بررسی نشده."
  "This wall, {panel.drawn_length} long and {panel.height} high, fills no bay of a moment frame.":
    "این دیوار به طول {panel.drawn_length} و ارتفاع {panel.height} هیچ دهانه‌ای از قاب خمشی را پر نمی‌کند."
  "Remove its declaration as infill, and hold it with posts.":
    "اعلام میانقاب بودن آن را بردارید و آن را با وادار مهار کنید."
  "Walls that are built in are too slender":
    "دیوارهای جدانشده بیش از حد لاغرند"
  "A wall that is not separated has no posts or rails, and stands by its thickness alone.":
    "دیواری که جدا نشده وادار و تیرک ندارد و تنها با ضخامت خود پایدار می‌ماند."
  "This {wall.core} wall stands {panel.free_height} high and {panel.length} long; the limits are {tallest} and {longest}.":
    "این دیوار به ضخامت {wall.core}، ارتفاع آزاد {panel.free_height} و طول {panel.length} دارد؛ حدود مجاز به ترتیب {tallest} و {longest} است."
  "Thicken the wall, or separate it and hold it with posts and rails.":
    "دیوار را ضخیم‌تر کنید، یا آن را جدا و با وادار و تیرک مهار کنید."
  "Mabhas 8's limit on partitions, applied to infill":
    "حد مبحث هشتم برای تیغه‌ها، با تعمیم به میانقاب"
  "The sizes of masonry ties, the ties under walls, gables, and stone masonry's own wall areas.":
    "ابعاد کلاف‌های ساختمان بنایی، کلاف زیر دیوارها، دیوارهای مثلثی زیر شیروانی، و دیوار نسبیِ ویژهٔ بنایی سنگی."
  "Footnotes that relax the height limits.":
    "یادداشت‌هایی که حد ارتفاع را افزایش می‌دهند."
  "Drift limits, accidental torsion, stability, ρ and floor forces: each from one summary.":
    "حد تغییرمکان نسبی، پیچش اتفاقی، شاخص پایداری، ضریب نامعینی ρ و نیروی دیافراگم: هر یک از یک خلاصه."
  "A joint of 0.5% of the height is allowed up to five storeys, as Mabhas 6 of 2013 has it. Two later summaries give eight.":
    "درز انقطاع به اندازهٔ 0.5% ارتفاع، مطابق مبحث ششم ویرایش 1392، تا پنج طبقه مجاز است. دو خلاصهٔ جدیدتر هشت طبقه آورده‌اند."
  "The bans on irregular buildings, the base level over a basement, and the weight of a penthouse.":
    "ممنوعیت‌های ساختمان نامنظم، تراز پایه در ساختمان دارای زیرزمین، و وزن خرپشته."
  "Mabhas 6, 6-11-14, from a public reprint":
    "مبحث ششم، بند 6-11-14، از یک بازنشر عمومی"
  "Standard 2800, 4th edition, 1-8-4, from a public reprint; the shares of stiffness are ours":
    "استاندارد 2800، ویرایش چهارم، بند 1-8-4، از یک بازنشر عمومی؛ سهم‌های سختی از ماست"
  "Standard 2800, 4th edition, 3-6, from one public summary":
    "استاندارد 2800، ویرایش چهارم، بند 3-6، از یک خلاصهٔ عمومی"
  "Standard 2800, 4th edition: with torsion from one checklist, and otherwise as recalled":
    "استاندارد 2800، ویرایش چهارم: حالت پیچشی از یک چک‌لیست، و بقیه به نقل از حافظه"
  "Standard 2800, 4th edition, 3-3-2, from one public summary; leaving out low buildings is ours":
    "استاندارد 2800، ویرایش چهارم، بند 3-3-2، از یک خلاصهٔ عمومی؛ کنار گذاشتن ساختمان‌های کوتاه از ماست"
  "Masonry without ties is not allowed here":
    "ساختمان بنایی بدون کلاف اینجا مجاز نیست"
  "Untied walls part at their corners and fall outwards.":
    "دیوارهای بدون کلاف در گوشه‌ها از هم جدا می‌شوند و به بیرون می‌افتند."
  "Most of the bearing walls have no ties. That is allowed only in low hazard, for one storey of up to {height}.":
    "بیشتر دیوارهای باربر کلاف ندارند. این تنها در پهنهٔ با خطر نسبی کم و برای یک طبقه تا ارتفاع {height} مجاز است."
  "Add tie columns at each junction of bearing walls and between them, and ring beams. If your details already show them, state 'tie_column_spacing' and 'ring_beams' for the wall type in the project file; for reinforced masonry, state that system and 'vertical_bars: true'.":
    "در هر تقاطع دیوارهای باربر و بین تقاطع‌ها کلاف قائم بگذارید و کلاف افقی هم اضافه کنید. اگر در جزئیات اجرایی آمده‌اند، در فایل پروژه برای تیپ دیوار 'tie_column_spacing' و 'ring_beams' را بنویسید؛ برای بنایی مسلح، همان سیستم و 'vertical_bars: true' را بنویسید."
  "Mabhas 8, 8-6-1 and 8-6-2, from a public reprint of an earlier edition":
    "مبحث هشتم، بندهای 8-6-1 و 8-6-2، از بازنشر عمومی یکی از ویرایش‌های پیشین"
  "Too tall for a masonry building":
    "ارتفاع برای ساختمان بنایی زیاد است"
  "The lowest walls of a taller one cannot take its shear, even with ties.":
    "در ساختمان بلندتر، پایین‌ترین دیوارها حتی با کلاف هم برش را تحمل نمی‌کنند."
  "The building has {counted} storeys and is {roof} high. With masonry walls the limit is {storeys} storeys and {height}.":
    "ساختمان {counted} طبقه و {roof} ارتفاع دارد. حد مجاز با دیوار بنایی {storeys} طبقه و {height} است."
  "Build fewer storeys, or carry them on a frame or on concrete walls.":
    "تعداد طبقات را کم کنید، یا بار آن‌ها را به قاب یا دیوار بتنی بسپارید."
  "The building has {below} basements; with masonry walls the limit is {basements}.":
    "ساختمان {below} طبقه زیرزمین دارد؛ حد مجاز با دیوار بنایی {basements} است."
  "Mabhas 8, 8-5-4-2, from a public transcription":
    "مبحث هشتم، بند 8-5-4-2، از یک رونوشت عمومی"
  "A masonry building is too long or too stepped for one block":
    "طول یا اختلاف سطح ساختمان بنایی برای یک بلوک زیاد است"
  "Its ends, or its levels, move out of step, and the walls between them tear.":
    "دو انتها یا ترازهای مختلف آن ناهم‌فاز حرکت می‌کنند و دیوارهای بین آن‌ها گسیخته می‌شوند."
  "It is {block.length} long and {block.width} wide; the limit is {longest} long.":
    "طول آن {block.length} و عرض آن {block.width} است؛ حد مجاز طول {longest} است."
  "Part the building by a seismic joint.":
    "ساختمان را با درز انقطاع تقسیم کنید."
  "Its floors step by {masonry.floor_step}; the limit is {step}.":
    "اختلاف سطح سقف‌های آن {masonry.floor_step} است؛ حد مجاز {step} است."
  "Mabhas 8, 8-5-4-1 and 8-5-4-4, from a public transcription":
    "مبحث هشتم، بندهای 8-5-4-1 و 8-5-4-4، از یک رونوشت عمومی"
  "A storey has too little masonry wall":
    "دیوار نسبی طبقه کم است"
  "In each direction, the piers that are thick and long enough must make a least share of the floor.":
    "در هر راستا، سطح مقطع جرزهایی که ضخامت و طول کافی دارند باید به درصد حداقلی از مساحت طبقه برسد."
  "Along {load.direction} the piers that are thick and long enough to count make {value} of the floor, and need {limit}.":
    "در راستای {load.direction} جرزهایی که ضخامت و طول کافی دارند {value} از سطح کف را تشکیل می‌دهند و {limit} لازم است."
  "Mabhas 8, Table 8-5-3, from a public transcription":
    "مبحث هشتم، جدول 8-5-3، از یک رونوشت عمومی"
  "Mabhas 8, Table 8-5-3, where its transcription is not legible":
    "مبحث هشتم، جدول 8-5-3، در بخشی که رونوشت آن خوانا نیست"
  "Bearing walls are too tall":
    "ارتفاع دیوارهای باربر زیاد است"
  "A tall wall bends out of its plane between the floors that hold it.":
    "دیوار بلند بین سقف‌هایی که آن را نگه می‌دارند به خارج از صفحه خم می‌شود."
  "The wall is {wall.height} high, and {wall.free_height} between ring beams; the limits are {with_ring_beam} and {height}.":
    "ارتفاع دیوار {wall.height} و ارتفاع آن بین کلاف‌های افقی {wall.free_height} است؛ حدود مجاز به ترتیب {with_ring_beam} و {height} است."
  "Lower the storey, or add a ring beam at most {height} up.":
    "ارتفاع طبقه را کم کنید، یا حداکثر در ارتفاع {height} کلاف افقی اضافه کنید."
  "Bearing walls need more tie columns":
    "دیوارهای باربر به کلاف قائم بیشتری نیاز دارند"
  "Ties hold a cracked wall together, and hold it to the walls that brace it.":
    "کلاف‌ها دیوار ترک‌خورده را یکپارچه نگه می‌دارند و آن را به دیوارهایی که مهارش می‌کنند می‌بندند."
  "The wall runs {wall.untied_length} with no tie; the limit is {spacing}.":
    "طول بدون کلاف قائم دیوار {wall.untied_length} است؛ حد مجاز {spacing} است."
  "Add a tie column at each junction of bearing walls, and at most {spacing} apart. If your details already show them, state 'tie_column_spacing' for the wall type in the project file.":
    "در هر تقاطع دیوارهای باربر، و با فاصلهٔ حداکثر {spacing}، کلاف قائم بگذارید. اگر در جزئیات اجرایی آمده‌اند، در فایل پروژه برای تیپ دیوار 'tie_column_spacing' را بنویسید."
  "{wall.untied_junctions} of this wall's corners and junctions have no tie.":
    "{wall.untied_junctions} مورد از گوشه‌ها و تقاطع‌های این دیوار کلاف قائم ندارد."
  "Mabhas 8, 8-5-5-6-2, from a public transcription":
    "مبحث هشتم، بند 8-5-5-6-2، از یک رونوشت عمومی"
  "Bearing walls need a ring beam":
    "دیوارهای باربر به کلاف افقی نیاز دارند"
  "Joists and planks slide off a wall that nothing ties to them. A cast slab is its own ring beam.":
    "تیرچه‌ها و قطعات پیش‌ساخته از روی دیواری که به آن بسته نشده‌اند می‌لغزند. دال بتنی درجا خود نقش کلاف افقی را دارد."
  "A ring beam runs along {value} of this wall's head.":
    "{value} از طول سر این دیوار کلاف افقی دارد."
  "Run a ring beam along the whole wall. If your details already show one, state 'ring_beams: true' for the wall type in the project file.":
    "در تمام طول دیوار کلاف افقی بگذارید. اگر در جزئیات اجرایی آمده، در فایل پروژه برای تیپ دیوار 'ring_beams: true' بنویسید."
  "Mabhas 8, 8-5-5-6-1, from a public transcription":
    "مبحث هشتم، بند 8-5-5-6-1، از یک رونوشت عمومی"
  "Openings in bearing walls need ties at their jambs":
    "بازشوهای دیوار باربر در دو طرف به کلاف قائم نیاز دارند"
  "Large openings, and narrow piers between them or at a corner, are where a masonry wall breaks first.":
    "دیوار بنایی نخست از بازشوهای بزرگ و جرزهای باریکِ بین آن‌ها یا کنار گوشه می‌شکند."
  "Openings take {of_face}% of this wall's face and {of_length}% of its length, which is too much without ties.":
    "بازشوها {of_face} درصد سطح این دیوار و {of_length} درصد طول آن را گرفته‌اند، که بدون کلاف بیش از حد است."
  "Make the opening smaller, move it, or put a tie at each jamb. If your details already show them, state 'opening_frames: true' for the wall type in the project file.":
    "بازشو را کوچک‌تر یا جابه‌جا کنید، یا در هر طرف آن کلاف قائم بگذارید. اگر کلاف‌ها در جزئیات اجرایی آمده‌اند، در فایل پروژه برای تیپ دیوار 'opening_frames: true' بنویسید."
  "The opening is {opening.width} wide, and has no ties; the limit is {width}.":
    "عرض بازشو {opening.width} است و کلاف ندارد؛ حد مجاز {width} است."
  "The opening is {opening.end_distance} from its wall's end, and has no ties; it needs {corner}.":
    "بازشو {opening.end_distance} از انتهای دیوار فاصله دارد و بدون کلاف است؛ دست‌کم {corner} فاصله لازم است."
  "The pier beside this opening is {opening.pier} long, and has no ties; it needs {pier}.":
    "طول جرز کنار این بازشو {opening.pier} است و کلاف ندارد؛ دست‌کم {pier} لازم است."
  "Mabhas 8, 8-5-5-4, from a public transcription, which gives 2 m for the width; 2.5 m is the laxer, recalled figure":
    "مبحث هشتم، بند 8-5-5-4، از یک رونوشت عمومی که حد عرض را 2 m آورده است؛ 2.5 m حد آسان‌تر و به نقل از حافظه است"
  "A cantilever is too long or too loaded for a masonry building":
    "طول یا بار طره برای ساختمان بنایی زیاد است"
  "Only the weight of the wall above holds its root down, and vertical shaking takes that away.":
    "تنها وزن دیوار بالایی ریشهٔ طره را نگه می‌دارد، و مؤلفهٔ قائم زلزله اثر این وزن را از بین می‌برد."
  "The floor reaches {cantilever.reach} beyond its walls; the limit is {reach}.":
    "پیش‌آمدگی سقف از دیوارهایش {cantilever.reach} است؛ حد مجاز {reach} است."
  "Shorten the cantilever, take the wall off it, or put a wall under it.":
    "طره را کوتاه‌تر کنید، دیوار را از روی آن بردارید، یا زیر آن دیوار بگذارید."
  "A wall {cantilever.wall_height} high stands on this cantilever; the limit is {parapet}.":
    "دیواری به ارتفاع {cantilever.wall_height} روی این طره قرار دارد؛ حد مجاز {parapet} است."
  "Mabhas 8, 8-5-4-3, from a public transcription":
    "مبحث هشتم، بند 8-5-4-3، از یک رونوشت عمومی"
  "Mabhas 8, 8-5-5-3-1, from a public transcription; without ties, its earlier edition":
    "مبحث هشتم، بند 8-5-5-3-1، از یک رونوشت عمومی؛ برای دیوار بدون کلاف، ویرایش پیشین آن"
  "Mabhas 9, 9-8-3-3-1, from a public transcription; for steel, AISC 360, E3, from public calculators":
    "مبحث نهم، بند 9-8-3-3-1، از یک رونوشت عمومی؛ برای فولاد، آیین‌نامهٔ AISC 360، بند E3، از محاسبه‌گرهای عمومی"
  "Mabhas 9, 9-20-5-3-1-1 and 9-20-6-3-1-1, from a public transcription":
    "مبحث نهم، بندهای 9-20-5-3-1-1 و 9-20-6-3-1-1، از یک رونوشت عمومی"
  "Mabhas 9, 9-20-5-2-1-1 and 9-20-6-2-1-1, from a public transcription":
    "مبحث نهم، بندهای 9-20-5-2-1-1 و 9-20-6-2-1-1، از یک رونوشت عمومی"
  "Mabhas 9, 9-20-7-9-5, from a public transcription":
    "مبحث نهم، بند 9-20-7-9-5، از یک رونوشت عمومی"
  "Mabhas 10, 10-3-4-2-5-2, from a public transcription":
    "مبحث دهم، بند 10-3-4-2-5-2، از یک رونوشت عمومی"
  "Mabhas 10, 10-3-4-2-4, from a public transcription":
    "مبحث دهم، بند 10-3-4-2-4، از یک رونوشت عمومی"
  "Mabhas 8, 8-3-5-1, from a public transcription":
    "مبحث هشتم، بند 8-3-5-1، از یک رونوشت عمومی"
  "No layout of posts can meet the stated spacing":
    "هیچ چیدمانی از وادارها فاصلهٔ اعلام‌شده را تأمین نمی‌کند"
  "The wall was judged with that spacing, but no post may stand near a column, nor any in an opening.":
    "دیوار با همان فاصله بررسی شده، ولی نزدیک ستون یا درون بازشو نمی‌توان وادار گذاشت."
  "Posts are stated {value} apart, but must keep clear of the columns, which leaves a span of {limit}.":
    "فاصلهٔ وادارها {value} اعلام شده، ولی باید از ستون‌ها دور بمانند و در نتیجه دهانه‌ای به طول {limit} باقی می‌ماند."
  "State a spacing that can be built, and give the wall the strength for it; 'ifc-checker posts' proposes a layout.":
    "فاصله‌ای اجرایی اعلام کنید و مقاومت دیوار را برای آن تأمین کنید؛ فرمان 'ifc-checker posts' چیدمانی پیشنهاد می‌دهد."
  "Posts are stated {value} apart, but the wall above and below an opening spans {limit}.":
    "فاصلهٔ وادارها {value} اعلام شده، ولی دهانهٔ دیوار در بالا و پایین یک بازشو {limit} است."
  "Drift limits, ρ, Ω0 and Cd: from one calculator.":
    "حد تغییرمکان نسبی، ضریب نامعینی ρ، و ضرایب Ω0 و Cd: از یک محاسبه‌گر."
  "Floor, anchor and wall forces, accidental torsion, the period for drift, stability and the bans on irregular buildings: carried over from the 4th edition, with 0.4 SDS for A and SDS for A(1 + S).":
    "نیروی دیافراگم، مهار و دیوار، پیچش اتفاقی، زمان تناوبِ کنترل تغییرمکان، شاخص پایداری و ممنوعیت‌های ساختمان نامنظم: از ویرایش چهارم آمده است، با 0.4 SDS به جای A و SDS به جای شتاب ثابت طیف."
  "The acceptance criteria of existing beams, columns and walls. Their sizes are screened as force-controlled, with the most steel that they could hold.":
    "معیارهای پذیرش تیرها، ستون‌ها و دیوارهای موجود. ابعاد آن‌ها با فرض رفتار نیروکنترل و با حداکثر میلگردی که در آن‌ها جا می‌گیرد غربالگری می‌شود."
  "The limit for new buildings, used as a screen for existing ones":
    "حد ساختمان‌های جدید، به‌عنوان حد غربالگری ساختمان‌های موجود"
  "f'c, where no grade is given. No check of a floor rests on the default.":
    "مقاومت فشاری بتن، هر جا ردهٔ آن داده نشده باشد. مقدار پیش‌فرض مبنای هیچ‌یک از کنترل‌های سقف نیست."
  "The most steel that a column can be given.":
    "حداکثر نسبت میلگردی که می‌توان در ستون گذاشت."
  "A beam's usual tension steel, for comparing it with its columns.":
    "نسبت متعارف میلگرد کششی تیر، برای مقایسهٔ آن با ستون‌هایش."
  "Thinner masonry is left out of a storey's wall area.":
    "دیوار بنایی نازک‌تر از این در دیوار نسبی طبقه به حساب نمی‌آید."
  "A shorter pier is left out of a storey's wall area.":
    "جرز با طول کمتر از این در دیوار نسبی طبقه به حساب نمی‌آید."
  "A pier shorter than this share of its height is left out of a storey's wall area.":
    "جرزی که طولش کمتر از این نسبت از ارتفاعش باشد در دیوار نسبی طبقه به حساب نمی‌آید."
  "The class of the moment frames that it is in. Assumed with the system.":
    "ردهٔ شکل‌پذیری قاب‌های خمشی‌ای که این عضو در آن‌هاست. همراه با سیستم سازه‌ای فرض شده است."
  "The class of the system's braces. Assumed with the system.":
    "ردهٔ مهاربندهای سیستم. همراه با سیستم سازه‌ای فرض شده است."
  "Masonry buildings are banned for this group and site.":
    "ساختمان با مصالح بنایی برای این گروه اهمیت و این ساختگاه مجاز نیست."
  "weight of the floors":
    "وزن سقف‌ها"
  "If the floors are of concrete, the column carries {value}, and takes {limit}.":
    "اگر سقف‌ها بتنی باشند، بار ستون {value} و ظرفیت آن {limit} است."
