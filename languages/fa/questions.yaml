# What a question names, and how it says to supply it.
format: 1
phrases:
  "thickness of the topping":
    "ضخامت رویهٔ بتنی"
  "shear stiffness of the floor":
    "سختی برشی سقف"
  "shear capacity of the floor":
    "ظرفیت برشی سقف"
  "spacing of slab bars":
    "فاصلهٔ میلگردهای دال"
  "use of welded mesh":
    "استفاده از شبکهٔ جوش‌شده"
  "diameter of chord and collector bars":
    "قطر میلگردهای تیر لبه و جمع‌کننده"
  "spacing of chord and collector bars":
    "فاصلهٔ میلگردهای تیر لبه و جمع‌کننده"
  "cover of chord and collector bars":
    "پوشش میلگردهای تیر لبه و جمع‌کننده"
  "design of collectors for the wall's capacity":
    "طراحی جمع‌کننده‌ها برای ظرفیت دیوار"
  "spacing of cross-ties":
    "فاصلهٔ کلاف‌های عرضی"
  "slab steel designed as chords":
    "میلگرد دال که برای کار تیر لبه طراحی شده"
  "slab steel designed as collectors":
    "میلگرد دال که برای کار جمع‌کننده طراحی شده"
  "trimming bars at large openings":
    "میلگرد تقویتی دور بازشوهای بزرگ"
  "bars past re-entrant corners":
    "میلگرد تقویتی گوشه‌های فرورفته"
  "design of collectors as coupling beams":
    "طراحی جمع‌کننده‌ها به صورت تیر همبند"
  "analysis with the floor's real stiffness":
    "تحلیل با سختی واقعی سقف"
  "gap to columns and structural walls":
    "فاصلهٔ جداسازی از ستون و دیوار سازه‌ای"
  "gap to the beam or slab above":
    "فاصلهٔ جداسازی از تیر یا سقف بالا"
  "spacing of posts":
    "فاصلهٔ وادارها"
  "spacing of rails":
    "فاصلهٔ تیرک‌ها"
  "posts at free ends and junctions":
    "وادار در انتهای آزاد و تقاطع دیوارها"
  "break at each floor":
    "قطع دیوار در تراز هر سقف"
  "bending capacity of the wall":
    "ظرفیت خمشی دیوار"
  "spacing of bed joint wire":
    "فاصلهٔ میلگردهای بستر"
  "width of bed joint reinforcement":
    "عرض میلگرد بستر"
  "bed joint reinforcement at openings":
    "میلگرد بستر بالا و پایین بازشوها"
  "thickness of bed joints":
    "ضخامت بند بستر"
  "height of a course":
    "ارتفاع رج"
  "spacing of head clips":
    "فاصلهٔ بست‌های سر دیوار"
  "leg length of head clips":
    "طول بال بست‌های سر دیوار"
  "reinforced top course, in place of clips":
    "رج آخر مسلح، به جای بست"
  "infill that the engineer has analysed":
    "میانقابی که مهندس در تحلیل آورده است"
  "anchor capacity":
    "ظرفیت مهارهای دیوار"
  "spacing of tie columns":
    "فاصلهٔ کلاف‌های قائم"
  "ring beams":
    "کلاف‌های افقی"
  "vertical bars":
    "میلگردهای قائم"
  "width of post clips":
    "عرض بست سر وادار"
  "thickness of post clips":
    "ضخامت بست سر وادار"
  "lever arm of post clips":
    "بازوی لنگر بست سر وادار"
  "sliding joint at one end of each flight":
    "درز لغزشی در یک سر هر شمشیری"
  "analysis of the stair with the frame":
    "تحلیل پله همراه با قاب"
  "The {one} and the {other} are not known":
    "{one} و {other} معلوم نیست"
  "The {fact} and {count} more facts are not known":
    "{fact} و {count} مورد دیگر معلوم نیست"
  "{most} and {last}":
    "{most} و {last}"
  "Give {keys} for the wall type in the project file.":
    "در فایل پروژه برای تیپ دیوار {keys} را بنویسید."
  "Give {keys} for the floor type in the project file.":
    "در فایل پروژه برای تیپ سقف {keys} را بنویسید."
  "Give {keys} for the type under {section} in the project file.":
    "در فایل پروژه زیر {section} برای این تیپ {keys} را بنویسید."
  "Give {keys} under {section} in the project file.":
    "در فایل پروژه زیر {section} مقدار {keys} را بنویسید."
  "Or give it a material in the model.":
    "یا در مدل برای آن مصالح تعیین کنید."
  "Or name the material with its grade.":
    "یا ردهٔ بتن را در نام مصالح بیاورید."
  "Or draw the topping as its own layer.":
    "یا رویه را لایه‌ای جدا ترسیم کنید."
  "Or draw the lintels and frames.":
    "یا نعل درگاه و قاب بازشوها را ترسیم کنید."
  "Or draw the floor's steel beams.":
    "یا تیرآهن‌های سقف را ترسیم کنید."
  "Or separate the walls.":
    "یا دیوارها را از قاب جدا کنید."
  "Or state 'reinforced_top: true'.":
    "یا 'reinforced_top: true' را بنویسید."
  "A wire of 0 says that there is none.":
    "قطر صفر یعنی میلگرد بستر ندارد."
  "Take it from the maker's data.":
    "آن را از داده‌های سازنده بردارید."
  "storey height":
    "ارتفاع طبقه"
  "system dual":
    "دوگانه بودن سیستم"
  "storey system share":
    "سهم سیستم از سختی طبقه"
