# The choices of a project file. What is shown here can also be typed there. Soils are I to VI in both languages.
format: 1
phrases:
  "very-high":
    "خیلی زیاد"
  "high":
    "زیاد"
  "moderate":
    "متوسط"
  "low":
    "کم"
  "immediate-occupancy":
    "قابلیت استفادهٔ بی‌وقفه"
  "life-safety":
    "ایمنی جانی"
  "collapse-prevention":
    "آستانهٔ فروریزش"
  "bearing-wall-special":
    "دیوار باربر با دیوار برشی بتنی ویژه"
  "bearing-wall-intermediate":
    "دیوار باربر با دیوار برشی بتنی متوسط"
  "bearing-wall-ordinary":
    "دیوار باربر با دیوار برشی بتنی معمولی"
  "bearing-wall-reinforced-masonry":
    "دیوار باربر با مصالح بنایی مسلح"
  "plain-masonry":
    "مصالح بنایی غیرمسلح"
  "frame-wall-special":
    "قاب ساختمانی با دیوار برشی بتنی ویژه"
  "frame-wall-intermediate":
    "قاب ساختمانی با دیوار برشی بتنی متوسط"
  "frame-wall-ordinary":
    "قاب ساختمانی با دیوار برشی بتنی معمولی"
  "eccentric-braces-special":
    "مهاربند واگرای ویژه"
  "buckling-restrained-braces":
    "مهاربند کمانش‌تاب"
  "concentric-braces-special":
    "مهاربند همگرای ویژه"
  "concentric-braces-ordinary":
    "مهاربند همگرای معمولی"
  "concrete-frame-special":
    "قاب خمشی بتنی ویژه"
  "concrete-frame-intermediate":
    "قاب خمشی بتنی متوسط"
  "concrete-frame-ordinary":
    "قاب خمشی بتنی معمولی"
  "steel-frame-special":
    "قاب خمشی فولادی ویژه"
  "steel-frame-intermediate":
    "قاب خمشی فولادی متوسط"
  "steel-frame-ordinary":
    "قاب خمشی فولادی معمولی"
  "dual-special-frame-special-wall":
    "سیستم دوگانهٔ قاب خمشی ویژه با دیوار برشی ویژه"
  "dual-intermediate-frame-special-wall":
    "سیستم دوگانهٔ قاب خمشی متوسط با دیوار برشی ویژه"
  "dual-intermediate-frame-intermediate-wall":
    "سیستم دوگانهٔ قاب خمشی متوسط با دیوار برشی متوسط"
  "dual-special-frame-eccentric-braces":
    "سیستم دوگانهٔ قاب خمشی ویژه با مهاربند واگرای ویژه"
  "dual-intermediate-frame-eccentric-braces":
    "سیستم دوگانهٔ قاب خمشی متوسط با مهاربند واگرای ویژه"
  "dual-special-frame-concentric-braces":
    "سیستم دوگانهٔ قاب خمشی ویژه با مهاربند همگرای ویژه"
  "dual-intermediate-frame-concentric-braces":
    "سیستم دوگانهٔ قاب خمشی متوسط با مهاربند همگرای ویژه"
  "cantilever-columns":
    "ستون‌های کنسولی"
  "concrete-frame":
    "قاب بتنی"
  "steel-frame":
    "قاب فولادی"
  "braced-frame":
    "قاب مهاربندی‌شده"
  "walls-and-frame":
    "قاب با دیوار برشی"
  "aac":
    "بتن هوادار اتوکلاوشده"
  "hollow-clay":
    "بلوک سفالی"
  "concrete-block":
    "بلوک سیمانی"
  "solid-brick":
    "آجر توپر"
