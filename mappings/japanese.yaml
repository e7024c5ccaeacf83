# Characters shared with Chinese are in chinese.yaml. 床 is left out alone, as it is a bed in Chinese.
format: 1
materials:
  masonry: [ブロック, れんが, レンガ, 煉瓦, 組積, 石積, 軽量気泡コンクリート, alc, cb]
  screed: [モルタル, 捨てコン, 捨コン, 均しコンクリート, 押えコンクリート, セルフレベリング]
  concrete: [コンクリート, 鉄筋コンクリート, プレキャスト, 現場打, src, pca, "fc #"]
  stud: [石膏ボード, せっこうボード, プラスターボード, ケイカル板, 軽鉄, 軽量鉄骨下地, lgs]
  glass: [ガラス, 硝子, アルミ]
  steel:
    [鉄, スチール, ステンレス, デッキプレート, ss 400, ss 490, sn 400, sn 490, sm 400, sm 490, bcr 295, bcp 235,
     bcp 325, stk 400, stkr 400]
  timber: [合板, 集成材]
  insulation: [断熱, グラスウール, ガラスウール, ロックウール, ウレタン, ポリスチレン, 空気]
  finish:
    [仕上, タイル, 塗装, 漆喰, ビニルクロス, フローリング, カーペット, サイディング, 天井, 砕石, 砂利, 石張, 石貼,
     アスファルト]
floors:
  joist-and-block: [ワッフルスラブ, ジョイストスラブ]
  composite: [合成スラブ, デッキスラブ, 合成デッキ]
  steel-deck: [デッキプレート]
  precast: [穴あき pc, プレキャスト床]
  solid-concrete: [ハーフ pc, ハーフ pca]
walls:
  panel: [alc パネル, サンドイッチパネル, 押出成形セメント板, ecp]
masonry:
  aac: [alc, 軽量気泡コンクリート]
  concrete-block: [コンクリートブロック, cb]
  solid-brick: [れんが, レンガ, 煉瓦, 石積]
hints:
  wall: [壁]
  slab: [スラブ, 床版]
  beam: [桁, まぐさ]
  brace: [ブレース, 筋かい, 筋交, 筋違]
  rafter: [垂木, 母屋, トラス]
  shear-wall: [耐震壁, 耐力壁, 擁壁]
  bearing-wall: [構造壁, 支持壁]
  partition: [間仕切, 雑壁, 非耐力壁, 非構造壁, 帳壁]
  parapet: [パラペット, 手摺壁, 手すり壁]
  footing: [基礎, フーチング, 杭基礎, 基礎杭, 鋼管杭, 地中梁, 耐圧版]
  ground: [土間, 犬走, 外構, 舗装]
  landing: [踊り場, 踊場, 階段, スロープ]
  trim: [笠木, 巾木, 幅木, 壁掛]
  demolished: [解体, 撤去]
  existing: [既存, 既設]
