# Model-labelled: read by a language model from the plans and type lists of public models.
#   floors   elevation in m and area in m², of slabs alone
#   lines    how many along X and along Y
#   roles    for the types whose names hold a text: the roles that are right. The first entry that fits counts.
#   misread  what is known to disagree: how many elements, and whether the lines do
cn_school:
  floors: [[4.5, 728], [8.4, 728], [12.3, 830]]
  lines: [7, 8]
  roles:
    矩形梁: beam
    600 x 600: column
    620 x 620: finish
    幕墙: ignored
    玻璃斜窗: ignored roof-covering
    墙饰条: ignored
    台阶: ignored
    基本屋顶: floor ignored
    地坪: ground-slab
    室外楼板: ground-slab
    室内楼板: floor
    楼梯: landing
    独立基础: foundation
    基本墙: partition parapet
  misread: {elements: 3}
cn_frame10:
  floors: [[4, 370], [8, 370], [12, 370], [16, 370], [20, 370], [24, 370], [28, 370], [32, 370], [36, 370]]
  lines: [4, 5]
  roles: {矩形梁: beam, 400x400: column, 屋顶: roof-covering ignored, 楼板: floor, 基本墙: partition}
kit_institute:
  floors: [[0, 521], [3, 528], [6, 500], [9, 500]]
  lines: [6, 14]
  roles: {D200: column, Aluminium: roof-covering, Stahlbeton: floor ground-slab, Kalksandstein: bearing-wall}
  misread: {elements: 4}
bimcollab_str:
  floors: [[3.45, 499], [6.95, 440]]
  lines: [9, 8]
  roles:
    inSitu beam: foundation
    HEA: beam
    IPE: beam
    Rafter: beam
    Column: column
    Footing: foundation
    Hollow core: floor ground-slab
    wall - 370: foundation
    Limestone: bearing-wall foundation
    prefab 100: bearing-wall foundation parapet
  misread: {elements: 5}
navarra_str:
  floors: [[2542.89, 82], [2543.99, 476], [2547.49, 124], [2549.99, 21]]
  lines: [11, 11]
  roles:
    Cimentacion: foundation unreadable
    Viga: beam
    Sobreancho: beam
    Columna: column
    Pilar: column
    contrapiso: ground-slab
    Placa: floor
    Zapata: foundation
    Contencion: foundation
    Muro: shear-wall
cype_rc:
  floors: [[3.3, 220], [4.7, 16]]
  lines: [3, 2]
  roles:
    30x: beam
    25x200: shear-wall
    25x25: column
    HE 140: column
    20x60x25: ignored
    terreno: ground-slab
    Losas: floor
    FORLI: floor
    Ábacos: floor
  misread: {elements: 2}
steel_small:
  floors: [[0.47, 326], [4.47, 326], [8.47, 326]]
  lines: [2, 2]
  roles: {Beams: beam, Columns: column, Footing: foundation, Deck: floor, Wall: shear-wall bearing-wall}
duplex:
  floors: [[3.1, 130], [6.46, 145]]
  lines: [4, 3]
  roles:
    Wide Flange: beam
    Foundation: foundation
    stringer: ignored
    Roof: floor ignored
    on Grade: ground-slab
    Finish: finish
    Joist: floor
    Exterior: bearing-wall parapet
    Furring: partition finish
    Interior: partition
    CMU: bearing-wall
dtu_precast:
  floors: [[4.8, 557], [8.9, 557], [13, 557], [17.1, 557], [21.2, 590]]
  lines: [7, 9]
  roles:
    bjælke: beam
    Søjle: column ignored
    fundament: foundation
    Pap: finish
    Roof: floor
    Altan: floor
    Etage: floor ignored
    Dæk: ground-slab ignored
    Landing: landing
    Gulv: finish
    Indervægge: partition
    væg: shear-wall
  misread: {elements: 2}
etabs_walls:
  floors: [[4.5, 80]]
  lines: [2, 4]
  roles: {IfcBeam: beam, IfcColumn: column, IfcSlab: floor, IfcWall: shear-wall}
bonsai_house:
  floors: [[2.4, 24], [5.6, 24]]
  lines: [2, 3]
  roles:
    Column: column
    ground beam: foundation
    joist: beam
    purlin: beam
    batten: ignored
    flat-roof: roof-covering
    Concrete Slab: ground-slab
    living-floor: floor ground-slab
    BRICK: bearing-wall
    interior: bearing-wall partition
    External: partition
    Partition: partition
    Retaining: ignored foundation
    parapet: parapet
  misread: {elements: 64, lines: true}
