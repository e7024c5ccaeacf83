# Simplified, then traditional where it differs. Each character counts as a word.
format: 1
materials:
  masonry: [砌块, 砌体, 砌筑, 砖, 混凝土砌块, 加气混凝土, 加气砼, 加气块, 石材, 毛石, 料石, 砌石, 石墙, 砌塊, 砌體, 磚]
  screed: [砂浆, 砌筑砂浆, 找平, 找坡, 垫层, 砂漿]
  concrete: [混凝土, 砼, 现浇]
  stud: [石膏板, 龙骨, 硅酸钙板, 輕隔間]
  glass: [玻璃, 铝, 鋁]
  steel: [钢, 金属, 铸铁, 鋼, 金屬]
  timber: [木, 胶合板]
  insulation: [隔热, 保温, 防水, 空气, 岩棉, 玻璃棉, 聚苯, 挤塑, 卷材, 隔熱]
  finish:
    [面砖, 瓷砖, 地砖, 墙砖, 墙面砖, 玻化砖, 抛光砖, 墙面, 面层, 饰面, 涂料, 油漆, 粉刷, 抹灰, 腻子, 石膏, 瓦, 吊顶,
     天花, 顶棚, 大理石, 花岗岩, 碎石, 沥青, 干挂石材, 石材幕墙, 石材饰面, 石材面层, 石材贴面, 面磚, 磁磚, 瓷磚, 地磚]
floors:
  joist-and-block: [密肋]
  composite: [组合楼板, 楼承板]
  steel-deck: [压型钢板]
  precast: [空心板, 预制板, 预制楼板]
  solid-concrete: [现浇板, 现浇楼板, 叠合板, 叠合楼板]
walls:
  fibre-mesh: [玻纤网]
  panel: [夹芯板, 条板, 预制墙板]
masonry:
  aac: [加气混凝土, 加气砼, 加气块, 加气砌块]
  hollow-clay: [空心砖, 多孔砖]
  concrete-block: [混凝土砌块, 混凝土空心砌块, 混凝土小型空心砌块]
  solid-brick: [砖, 石材, 毛石, 磚]
hints:
  wall: [墙, 牆]
  slab: [楼板, 屋面板, 樓板]
  column: [柱]
  beam: [梁, 樑]
  brace: [支撑, 斜撑, 斜撐]
  rafter: [檩条, 桁架]
  shear-wall: [剪力墙, 挡土墙, 挡墙, 核心筒, 剪力牆, 擋土牆]
  bearing-wall: [承重]
  partition: [隔墙, 隔断, 填充墙, 非承重, 隔間]
  parapet: [女儿墙, 女兒牆]
  footing: [基础, 承台, 桩, 筏板, 樁]
  ground: [地坪, 室外, 散水]
  landing: [楼梯, 平台, 坡道, 樓梯]
  trim: [墙饰条, 压顶, 线脚, 踢脚, 壁灯, 壁挂]
  demolished: [拆除]
  existing: [现有, 既有, 原有]
