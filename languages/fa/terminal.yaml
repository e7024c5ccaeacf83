# What the commands print, and the headings of their tables.
format: 1
phrases:
  "Error: {cause}":
    "خطا: {cause}"
  "Warning: {warning}":
    "هشدار: {warning}"
  "Block {name}: {floors}, {x} along X and {y} along Y, {panels}":
    "بلوک {name}: {floors}، {x} در راستای X و {y} در راستای Y، {panels}"
  "and {blocks}":
    "و {blocks}"
  "element":
    "عنصر"
  "line":
    "خط باربر جانبی"
  "wall panel":
    "پانل دیوار"
  "more block":
    "بلوک دیگر"
  "more type":
    "نوع دیگر"
  "plan":
    "پلان"
  "node":
    "گره"
  "bar":
    "عضو خطی"
  "shell":
    "پوسته"
  "member":
    "عضو"
  "Role":
    "نقش"
  "Type":
    "نوع"
  "see types.csv":
    "در types.csv ببینید"
  "type":
    "نوع"
  "class":
    "کلاس"
  "role":
    "نقش"
  "sure":
    "قطعی"
  "count":
    "تعداد"
  "reason":
    "دلیل"
  "guid":
    "شناسه"
  "name":
    "نام"
  "mark":
    "علامت"
  "kind":
    "گونه"
  "section":
    "مقطع"
  "length_mm":
    "طول (mm)"
  "steel_kg":
    "وزن فولاد (kg)"
  "head_clip_mm":
    "بست سر (mm)"
  "levels":
    "ترازها"
  "Wrote {files} to {folder}":
    "{files} در {folder} نوشته شد"
  "Wrote {path}":
    "{path} نوشته شد"
  "Wrote types.csv, elements.csv and {plans}, as SVG and PNG, to {folder}":
    "فایل‌های types.csv و elements.csv و {plans}، در قالب SVG و PNG، در {folder} نوشته شد"
  "and {count} more, listed in posts.html":
    "و {count} مورد دیگر که در posts.html آمده است"
  "Where no bed-joint steel is stated, some is proposed, and the spacing relies on it.":
    "هر جا میلگرد بستر اعلام نشده، میلگردی پیشنهاد شده است و فاصلهٔ وادارها به آن متکی است."
  "Block {name}: {size}":
    "بلوک {name}: {size}"
  "{size}; first periods {periods} s":
    "{size}؛ زمان تناوب مودهای نخست {periods} ثانیه"
  "Block {name} {remark}.":
    "بلوک {name} {remark}."
  "Block {name} leaves out {members} that nothing joins to the ground:":
    "از بلوک {name}، {members} که به زمین راه ندارد کنار گذاشته شد:"
  "Starting":
    "آغاز کار"
  "Drawing {title}":
    "ترسیم {title}"
  "Drawing plans and elevations":
    "ترسیم پلان‌ها و نماها"
  "Writing the structural model":
    "نوشتن مدل سازه‌ای"
  "submission":
    "پرونده"
  "example":
    "مثال"
  "Writing the reports":
    "نوشتن گزارش‌ها"
  "{level} is not held {movement}":
    "تراز {level} {movement} مهار نشده است"
  "Analysing block {name}":
    "تحلیل بلوک {name}"
  "has no periods, since it has no structure that reaches the ground":
    "زمان تناوب ندارد، چون سازه‌ای ندارد که به زمین برسد"
  "has no periods, since it has no floors, and so no masses":
    "زمان تناوب ندارد، چون سقفی و در نتیجه جرمی ندارد"
  "has no mass on one floor, nor on any that stands on it, since {why}":
    "در یکی از سقف‌ها و هر چه روی آن است جرم ندارد، چون {why}"
  "has no periods, since no floor stands, and so it has no masses":
    "زمان تناوب ندارد، چون هیچ سقفی پایدار نیست و در نتیجه جرمی ندارد"
  "Placing posts and rails":
    "جانمایی وادارها و تیرک‌ها"
  "Sizing and checking {count} posts and rails":
    "طراحی و کنترل {count} وادار و تیرک"
  "Reading {name}":
    "خواندن {name}"
  "Building the shapes of {count} elements in {name}":
    "ساختن هندسهٔ {count} عنصر در {name}"
  "Reading materials and properties in {name}":
    "خواندن مصالح و مشخصات در {name}"
  "Drawing picture {number} of {count}":
    "ترسیم تصویر {number} از {count}"
  "Analysing forces and deflections":
    "تحلیل نیروها و تغییرشکل‌ها"
  "Applying {count} rules":
    "اعمال {count} قاعده"
  "Grouping the findings":
    "دسته‌بندی یافته‌ها"
  "Finding the roles of {count} elements":
    "تشخیص نقش {count} عنصر"
  "Tracing diaphragms, lines and wall panels":
    "یافتن دیافراگم‌ها، خطوط باربر جانبی و پانل‌های دیوار"
