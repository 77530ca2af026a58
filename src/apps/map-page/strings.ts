// The page's words. To add a language, add its code and a column. The translations are a language model's.

export const LANGUAGES = ['de', 'es', 'fr', 'pt', 'ru', 'zh'];

/** A row has the English text, and then one for each language. */
const ROWS = `
Map | Karte | Mapa | Carte | Mapa | Карта | 地图
Flat | Flach | Plano | Plan | Plano | План | 平面
Orbit | Orbit | Órbita | Orbite | Órbita | Обзор | 环绕
Fly | Fliegen | Volar | Voler | Voar | Полёт | 飞行
Walk | Gehen | Andar | Marcher | Andar | Ходьба | 行走
Go | Los | Ir | Aller | Ir | Перейти | 前往
Places | Orte | Lugares | Lieux | Lugares | Места | 地点
Search | Suchen | Buscar | Rechercher | Pesquisar | Поиск | 搜索
Players | Spieler | Jugadores | Joueurs | Jogadores | Игроки | 玩家
Signs | Schilder | Carteles | Pancartes | Placas | Таблички | 告示牌
World border | Weltgrenze | Borde del mundo | Bordure du monde | Borda do mundo | Граница мира | 世界边界
Overworld | Oberwelt | Superficie | Surface | Superfície | Верхний мир | 主世界
Nether | Nether | Nether | Nether | Nether | Незер | 下界
The End | Das Ende | El End | L’End | O End | Энд | 末地
World | Welt | Mundo | Monde | Mundo | Мир | 世界
Block | Block | Bloque | Bloc | Bloco | Блок | 方块
Biome | Biom | Bioma | Biome | Bioma | Биом | 生物群系
m | m | m | m | m | м | 米
Following | Folge | Siguiendo a | Suivi de | Seguindo | Слежение: | 正在跟随
Nothing found | Nichts gefunden | Sin resultados | Aucun résultat | Nada encontrado | Ничего не найдено | 未找到结果
Search to find the rest | Weitere findet die Suche | Busca para ver el resto | Recherchez pour voir la suite | Pesquise para ver o resto | Остальное найдёт поиск | 搜索以查看其余内容
Left out | Ausgelassen | Omitido | Ignoré | Omitido | Пропущено | 已略过
Loading… | Lädt… | Cargando… | Chargement… | Carregando… | Загрузка… | 加载中…
Loading the map | Die Karte lädt | Cargando el mapa | Chargement de la carte | Carregando o mapa | Загрузка карты | 正在加载地图
Dismiss | Schließen | Cerrar | Fermer | Fechar | Закрыть | 关闭
Camera | Kamera | Cámara | Caméra | Câmera | Камера | 视角
Zoom in | Vergrößern | Acercar | Zoom avant | Aproximar | Приблизить | 放大
Zoom out | Verkleinern | Alejar | Zoom arrière | Afastar | Отдалить | 缩小
Face north (N) | Nach Norden (N) | Mirar al norte (N) | Vers le nord (N) | Olhar para o norte (N) | На север (N) | 朝北 (N)
Time of day | Tageszeit | Hora del día | Heure | Hora do dia | Время суток | 时间
Cut at this height | Auf dieser Höhe schneiden | Cortar a esta altura | Couper à cette hauteur | Cortar nesta altura | Срез на этой высоте | 在此高度剖切
Up or jump | Hoch oder springen | Subir o saltar | Monter ou sauter | Subir ou pular | Вверх или прыжок | 上升或跳跃
Down or dive | Runter oder tauchen | Bajar o bucear | Descendre ou plonger | Descer ou mergulhar | Вниз или нырнуть | 下降或潜水
Lock the pointer | Zeiger einfangen | Capturar el puntero | Capturer le pointeur | Capturar o ponteiro | Захватить курсор | 锁定指针
Back to the opening view (Home) | Zur Startansicht (Pos1) | Volver a la vista inicial (Inicio) | Revenir à la vue initiale (Début) | Voltar à vista inicial (Home) | К начальному виду (Home) | 回到初始视图 (Home)
x z, or x y z | x z oder x y z | x z, o x y z | x z, ou x y z | x z, ou x y z | x z или x y z | x z 或 x y z
Coordinates to go to | Zielkoordinaten | Coordenadas de destino | Coordonnées de destination | Coordenadas de destino | Координаты цели | 目标坐标
The map. Drag or use the arrow keys to move. | Die Karte. Ziehen oder Pfeiltasten bewegen sie. | El mapa. Arrastra o usa las flechas para moverte. | La carte. Faites glisser ou utilisez les flèches. | O mapa. Arraste ou use as setas para mover. | Карта. Перетаскивайте её или нажимайте стрелки. | 地图。拖动或使用方向键移动。
Drag to turn · Right-drag or W A S D to move · Wheel to zoom | Ziehen dreht · Rechte Maustaste oder W A S D bewegt · Mausrad zoomt | Arrastra para girar · Botón derecho o W A S D para moverte · Rueda para acercar | Glisser pour tourner · Clic droit ou flèches pour se déplacer · Molette pour zoomer | Arraste para girar · Botão direito ou W A S D para mover · Roda para aproximar | Левая кнопка: поворот · Правая или W A S D: движение · Колесо: масштаб | 拖动旋转 · 右键拖动或 W A S D 移动 · 滚轮缩放
Drag to turn · Pinch to zoom | Ziehen dreht · Zwei Finger zoomen | Arrastra para girar · Pellizca para acercar | Glisser pour tourner · Pincer pour zoomer | Arraste para girar · Use dois dedos para aproximar | Один палец: поворот · Два: масштаб | 拖动旋转 · 双指缩放
This is the flat map. | Dies ist die flache Karte. | Este es el mapa plano. | Voici la carte à plat. | Este é o mapa plano. | Это плоская карта. | 当前为平面地图。
The 3D view needs a browser with WebGPU. | Die 3D-Ansicht braucht einen Browser mit WebGPU. | La vista 3D necesita un navegador con WebGPU. | La vue 3D demande un navigateur avec WebGPU. | A vista 3D precisa de um navegador com WebGPU. | Для 3D нужен браузер с WebGPU. | 3D 视图需要支持 WebGPU 的浏览器。
The 3D view needs an https address. | Die 3D-Ansicht braucht eine https-Adresse. | La vista 3D necesita una dirección https. | La vue 3D demande une adresse https. | A vista 3D precisa de um endereço https. | Для 3D нужен адрес https. | 3D 视图需要 https 地址。
There are no blocks there. | Dort sind keine Blöcke. | Ahí no hay bloques. | Il n’y a aucun bloc à cet endroit. | Não há blocos ali. | Там нет блоков. | 那里没有方块。
Give x and z, or x, y and z, such as "120 -340". | Gib x und z oder x, y und z an, etwa „120 -340“. | Indica x y z, o las tres coordenadas, como «120 -340». | Indiquez x et z, ou x, y et z, comme « 120 -340 ». | Informe x e z, ou x, y e z, como "120 -340". | Введите x и z или x, y и z, например «120 -340». | 请输入 x z 或 x y z，例如“120 -340”。
The map of this link is no longer here. | Die Karte dieses Links gibt es nicht mehr. | El mapa de este enlace ya no existe. | La carte de ce lien n’existe plus. | O mapa deste link não existe mais. | Карты из этой ссылки больше нет. | 此链接的地图已不存在。
The map has not loaded, and is being tried again. | Die Karte wurde nicht geladen. Neuer Versuch läuft. | El mapa no se ha cargado. Reintentando. | La carte n’a pas été chargée. Nouvel essai en cours. | O mapa não carregou. Tentando de novo. | Карта не загрузилась. Пробуем снова. | 地图加载失败，正在重试。
Part of the world has not loaded, and is being tried again. | Ein Teil der Welt wurde nicht geladen. Neuer Versuch läuft. | Parte del mundo no se ha cargado. Reintentando. | Une partie du monde n’a pas été chargée. Nouvel essai en cours. | Parte do mundo não carregou. Tentando de novo. | Часть мира не загрузилась. Пробуем снова. | 部分世界加载失败，正在重试。
This map cannot be shown | Diese Karte kann nicht angezeigt werden | No se puede mostrar este mapa | Impossible d’afficher cette carte | Não é possível mostrar este mapa | Эту карту нельзя показать | 无法显示此地图`;

export const STRINGS = Object.fromEntries(
  ROWS.trim()
    .split('\n')
    .map((row) => row.split(' | '))
    .map(([english, ...others]) => [english, others]),
);
