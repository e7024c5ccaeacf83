# The names of places, and what plans say of axes and marks.
format: 1
phrases:
  "axis {tag}":
    "محور {tag}"
  "axes {tags}":
    "محورهای {tags}"
  "{distance} from {axis} towards {other}":
    "{distance} از {axis} به سمت {other}"
  "{distance} outside {axis}":
    "{distance} بیرون از {axis}"
  "from axes {start} to {end}":
    "از محورهای {start} تا {end}"
  "from {start} to {end}":
    "از {start} تا {end}"
  "at {tag}":
    "در محل {tag}"
  "the line {offset}":
    "خط واقع در {offset}"
  "the skew line at {at}":
    "خط مورب واقع در {at}"
  "the floor at {at}":
    "سقف محدودهٔ {at}"
  "the end at {at}":
    "انتهای واقع در {at}"
  "{type} in {floor}":
    "{type} در {floor}"
  "{floor}, load along {direction}":
    "{floor}، بار در راستای {direction}"
  "between the towers at {one} and {other}":
    "بین برج‌های واقع در {one} و {other}"
  "Axis":
    "محور"
  "These axes are not the model's: the checker drew them on the columns and walls that it found.":
    "این محورها از مدل نیستند؛ برنامه آن‌ها را روی ستون‌ها و دیوارهایی که یافته ترسیم کرده است."
  "The model's grid is incomplete, so the checker added these axes: {tags}.":
    "آکس‌بندی مدل ناقص است؛ برنامه این محورها را افزوده است: {tags}."
  "A wall's mark":
    "نام دیوار"
  "Marks of walls left out for lack of room: {count}.":
    "نام {count} دیوار به دلیل کمبود جا نوشته نشده است."
  "Shear wall":
    "دیوار برشی"
  "Bearing wall":
    "دیوار باربر"
  "Column":
    "ستون"
  "Tie":
    "کلاف قائم"
  "Wall post":
    "وادار"
  "Partition":
    "تیغه"
  "Infill":
    "میانقاب"
  "Parapet":
    "جان‌پناه"
  "Diaphragm":
    "دیافراگم"
  "Cantilever span for load along {direction}, length × depth":
    "دهانهٔ طره برای بار در راستای {direction}، طول × عمق"
  "Interior span for load along {direction}, length × depth":
    "دهانهٔ میانی برای بار در راستای {direction}، طول × عمق"
  "Slab on the ground":
    "دال روی زمین"
  "Beam":
    "تیر"
  "The floor, the structure under it, and the partitions on it.":
    "سقف، سازهٔ زیر آن و تیغه‌های روی آن."
  "No suspended floor: what stands on this level.":
    "این تراز سقف ندارد؛ آنچه روی آن قرار دارد نشان داده شده است."
  "Floor {id}: {area} at {height}":
    "سقف {id}: {area} در تراز {height}"
  "X is turned {angle} from the model's X.":
    "راستای X به اندازهٔ {angle} نسبت به X مدل چرخیده است."
  "The plan's origin is at {at} in the model.":
    "مبدأ پلان در نقطهٔ {at} مدل است."
  "Opening":
    "بازشو"
  "Unsure role":
    "نقش نامطمئن"
  "Supporting line, {direction}":
    "خط تکیه‌گاهی، {direction}"
  "Collector":
    "جمع‌کننده"
  "No collector":
    "بدون جمع‌کننده"
  "Chord":
    "تیر لبه"
  "No chord":
    "بدون تیر لبه"
  "Brace":
    "مهاربند"
  "Line too soft to support":
    "خطی که سختی آن برای تکیه‌گاه بودن کافی نیست"
  "Line, {direction}":
    "خط مقاوم، {direction}"
  "The elevation that shows this panel":
    "نمایی که این قطعه دیوار را نشان می‌دهد"
  "Walls: {marks}.":
    "دیوارها: {marks}."
  "In walls":
    "در دیوارهای"
  "Floor":
    "سقف"
  "Column or structural wall":
    "ستون یا دیوار سازه‌ای"
  "Non-structural wall":
    "دیوار غیرسازه‌ای"
  "Where an issue is, in the colour of its number":
    "محل ایراد، به رنگ شمارهٔ آن"
  "A line's name in report.json":
    "نام خط مقاوم در report.json"
