// What each block is made of: paints for its side, and after slashes for its top, its bottom and its front where those
// differ. Blocks that come in many colours, woods or ages are worked out from their names.

/** Rows of names, a colon and a value. */
export function tableOf(text: string): Map<string, string> {
  const rows = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(': '));
  return new Map(rows.flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)));
}

const MATERIALS = tableOf(`
  stone: rock 808184
  smooth_stone: polished a0a1a3
  cobblestone: cobble 828284
  mossy_cobblestone: cobble 828284 62803e
  stone_bricks: blocks 808083
  mossy_stone_bricks: blocks 808083 657f45
  granite: speckled 986a58 b48a78
  diorite: speckled c6c6c6 8e8e92
  andesite: speckled 88898a 9fa19c
  tuff: speckled 6c6e66 848679
  calcite: rock dfe0dc
  sulfur potent_sulfur: rock cfc55c
  cinnabar: rock a8503f
  deepslate: strata 525257/rock 57575b
  cobbled_deepslate: cobble 535358
  reinforced_deepslate: crate 4b4f52 a9ab9b
  bedrock: gravel 555557
  dripstone_block: strata 876c5d
  dirt rooted_dirt: soil 866043
  coarse_dirt: gravel 7a583d
  podzol: fringe 866043 5e4220/soil 5e4220/soil 866043
  mycelium: fringe 866043 73646c/turf 73646c/soil 866043
  dirt_path: fringe 866043 977c44/grain 977c44/soil 866043
  farmland: soil 866043/fluted 634026/soil 866043
  mud: soil 3e3a3d
  packed_mud: soil 8f6c50
  mud_bricks: courses 8c6a50
  clay: grain a1a7b4
  gravel suspicious_gravel: gravel 858080
  sand suspicious_sand: grain dccfa2
  red_sand: grain bf6a24
  sandstone: strata d9cb9b/grain dfd4a7
  red_sandstone: strata b96420/grain b8651f
  terracotta: plain 985f45
  bricks: bricks 9a5744 ab9d92
  snow snow_block powder_snow: plain f2f7fa
  ice frosted_ice: ice 96b9f6c0
  packed_ice: ice 90b4f2
  blue_ice: ice 76a8f8
  moss_block moss_carpet: turf 5a722f
  pale_moss_block pale_moss_carpet: turf 6d7469
  obsidian: speckled 171222 32254a
  crying_obsidian: speckled 1b1230 7a22d4
  netherrack: soil 6a2c2b
  crimson_nylium: fringe 6a2c2b 8f2424/turf 8f2424/soil 6a2c2b
  warped_nylium: fringe 6a2c2b 2c7a6b/turf 2c7a6b/soil 6a2c2b
  nether_wart_block: soil 7c0f10
  warped_wart_block: soil 187c7d
  soul_sand: spots 544034 3a2b22
  soul_soil: soil 4d3b30
  basalt: bark 4d4d53/rings 55555a
  polished_basalt: fluted 5b5b5f/rings 646466
  blackstone: rock 2d272d
  gilded_blackstone: ore 2d272d e0a92f
  nether_bricks: courses 35191e
  red_nether_bricks: courses 520d0f
  magma_block: crystals 5f2616 ee8024
  glowstone: crystals f6d38a a57a40
  shroomlight: crystals fbb05c e0692c
  ancient_debris: strata 61443b/rings 61443b
  end_stone: speckled dcdfa2 c3c388
  end_stone_bricks: blocks dce0a4
  purpur_block: tiles aa7eaa
  purpur_pillar: fluted ac82ac/rings ac82ac
  quartz_block: plain ebe6df
  quartz_bricks: blocks ebe5de
  quartz_pillar: fluted ebe6e0/rings ebe6e0
  prismarine: gravel 639f96
  prismarine_bricks: tiles 65ad9f
  dark_prismarine: tiles 345d4d
  sea_lantern: lamp d8ebe4 9cc0b6
  sponge: spots c6c24c 9a9430
  wet_sponge: spots abb548 7d8a2e
  resin_block: rock dc661a
  resin_bricks: courses d05c1a
  amethyst_block budding_amethyst: crystals 8c67c4 6a4aa4
  sculk: speckled 0f222a 12687a
  sculk_catalyst sculk_shrieker: fringe b9bda4 0f262e/speckled 0f222a 12687a
  sculk_sensor calibrated_sculk_sensor: speckled 0c3c48 19a0ac
  coal_block: rock 18181a
  iron_block: metal dcdcdc
  gold_block: metal f4cf42
  diamond_block: metal 68e6de
  emerald_block: metal 32c65e
  lapis_block: speckled 21458e 3a66c0
  redstone_block: metal b41c0c
  netherite_block: metal 443f41
  raw_iron_block: cobble a98a6d
  raw_gold_block: cobble deab33
  raw_copper_block: cobble 9e6c50 5f9c80
  nether_gold_ore: ore 6a2c2b f0c040
  nether_quartz_ore: ore 6a2c2b e8dfd4
  bone_block: fluted e2dec9/rings d8d4b8
  hay_block: banded b8982a 8a4a26/grain b3952a
  dried_kelp_block: banded 2f3a26 6f7a5c/grain 333c28
  honey_block: glass f5b036c8
  honeycomb_block: crystals eaa22a c4721a
  slime_block: glass 74c460b4
  glass: glass dceef218
  tinted_glass: glass 2c2631c8
  melon: stripes 7ba326 4a7018/rings 6f9622
  pumpkin: stripes d47e1c a85a10/rings c8761a
  carved_pumpkin: stripes d47e1c a85a10/rings c8761a//face d47e1c 3a1c08
  jack_o_lantern: stripes d47e1c a85a10/rings c8761a//face d47e1c ffe468
  cactus: stripes 588a2c 3c681e/rings 5c8e30
  brown_mushroom_block: grain 957051
  red_mushroom_block: spots c62e2c eadcd0
  mushroom_stem: bark ccc5ba c0b8aa
  mangrove_roots: creeper 5a4830
  muddy_mangrove_roots: speckled 443c36 66502f
  bamboo_block: fluted 82933c/tiles 8e9440
  stripped_bamboo_block: fluted c2ae52/tiles b5a04a
  bamboo_mosaic: tiles c0ab4f
  creaking_heart: bark 54473f dc7426/rings 54473f
  ochre_froglight: polished f8eec4
  verdant_froglight: polished dff2d8
  pearlescent_froglight: polished f2e6ee
  bookshelf: books a9864f/planks a9864f
  chiseled_bookshelf: crate a9864f 96743f///books a9864f
  crafting_table: crate a9864f 5a3d22/grid b07b46 4d321c/planks a9864f
  cartography_table: crate 4a3320 382514/grid dccfb0 4a3320
  fletching_table: crate c6b37c 9c8552/grid cbb987 8f7a4a
  smithing_table: crate 5a2a22 34353f/metal 3a3b47
  loom: crate ab8a5c 7a5836/stripes d8d2c4 8f7048//stripes e8e4d8 5c4428
  barrel: banded 7a5834 45413e/crate 84603a 5c4228
  composter: planks 80532c
  beehive: planks b5925a///port b5925a 3a2a16
  bee_nest: strata d2a84c/rings d2a84c//port d2a84c 3a2a16
  note_block: grid 6a4430 3c2619
  jukebox: grid 6a4430 3c2619/port 6a4430 1c1612
  tnt: label cf3e26 e8e4dc/grid b8402e 4a2a22
  target: rings e8d8cc c83a34
  furnace: cobble 7c7c7e/polished 757577//oven 808082 262626
  smoker: crate 5f5a54 54402a/polished 5a5856//oven 66605a 262626
  blast_furnace: tiles 6d6d70/polished 58585b//oven 76767a 262626
  dispenser: cobble 7c7c7e///port 808082 262626
  dropper: cobble 7c7c7e///chute 808082 262626
  observer: tiles 555558///head 68686b 262626
  crafter: crate 8a6a44 707073/grid 7d7d80 8a2a20
  piston: cobble 747476///crate a9864f 85858a
  sticky_piston: cobble 747476///port a9864f 74b860
  piston_head: crate a9864f 85858a
  redstone_lamp: lamp 6c4226 35200f
  lodestone: chiseled 8b8c90
  respawn_anchor: speckled 221838 6a22b8/port 221838 8a2ae0
  spawner: grate 2a3642
  trial_spawner: grate 46525a
  vault: grate 46525a/polished 46525a//port 46525a e8903c
  command_block: port b88a6a 4a4440
  chain_command_block: port 84a896 4a4440
  repeating_command_block: port 806cb4 4a4440
  structure_block jigsaw test_block test_instance_block: chiseled 5e4e60
  end_portal end_gateway: speckled 080a14 1c4a52
  nether_portal: swirl 7420d0c0
  end_portal_frame: fringe d4d89c 3c6a5c/port 4a7a68 1c2a28
  enchanting_table: fringe 1b1526 a02a2c/port a02a2c 5ad8d0
  shulker_box: lidded 8f648f/crate 8f648f 7a527a/polished 7a527a
  chest trapped_chest: crate a6722c 4a3418
  ender_chest: crate 24363a 141c1e
  cake: banded b5622c f2ece4/spots f2ece4 d83a34/plain 8a4a22
  decorated_pot flower_pot: plain 8a4c38
  cauldron hopper anvil chipped_anvil damaged_anvil heavy_core: polished 48484b
  grindstone stonecutter repeater comparator lever: polished 9a9a9c
  bell light_weighted_pressure_plate: metal f0c840
  iron heavy_weighted_pressure_plate: metal cacacc
  brewing_stand: rock 6f6f72
  lectern daylight_detector tripwire_hook: planks a9864f
  scaffolding: fluted c2a656
  campfire soul_campfire: bark 5c4528
  beacon: lamp 9cf0e8 58c8c0
  conduit: chiseled a08a6c
  dragon_egg: speckled 110c16 3a1448
  turtle_egg: spots e8e4c4 5cb8a0
  sniffer_egg: spots 9a3c2c 2c7a5c
  dried_ghast: rock 8a8280///head 8a8280 3a3434
  sea_pickle: grain 64702c
  cocoa: fluted a8662a
  bamboo: banded 648e22 86a83c
  chorus_plant: speckled 603c60 8a648a
  chorus_flower: spots 9a7a9a dcccdc
  azalea: leaves 66822f
  flowering_azalea: leaves 66822f d07ae0
  end_rod: plain f6f0e4
  candle: plain e6cf9c
  tripwire: plain b4b4b4
  skeleton: rock c4c4c0/rock c4c4c0//skull c4c4c0
  wither_skeleton: rock 48484c/rock 48484c//skull 48484c
  dragon: rock 323234/rock 323234//visage 323234 8a3cc8
  zombie: rock 4c7a3a/rock 38602c//visage 4c7a3a 38602c
  creeper: rock 62b256/rock 62b256//snarl 62b256
  player: fringe c09478 5a4430/grain 5a4430//visage c09478 5a4430
  piglin: rock e2a088/rock e2a088//visage e2a088 d08870
  allow: chiseled b48c54
  deny: chiseled 7c7c80
  border_block: chiseled c03028
  camera: crate 4c4c50 2c2c30
  netherreactor: port 6c6c74 58d0d8
  info_update info_update2 reserved6 unknown: label 866043 86b058
  chalkboard: crate 24302c a9864f
  chemical_heat: crystals e08c3c 8c4c2c
  compound_creator element_constructor lab_table material_reducer: crate d8dce0 5c7c9c
`);

/** Dye, and the colour that it gives to terracotta. */
const DYES = tableOf(`
  white: e8ecec d2b3a2
  orange: ec7414 a25527
  magenta: ba44b0 96596d
  light_blue: 38aad6 726d8a
  yellow: f6c226 ba8625
  lime: 6cb61c 687636
  pink: ea8aa8 a24f4f
  gray: 3f4448 3b2b25
  light_gray: 8c8c85 876b62
  cyan: 178890 575b5b
  purple: 762aaa 774757
  blue: 343a9c 4b3c5c
  brown: 70472a 4e3424
  green: 536c1e 4d542b
  red: a02823 903e30
  black: 17171c 261812
`);

/** Planks, bark, and leaves. Grey leaves are tinted. */
const WOODS = tableOf(`
  oak: a9864f 6d5533 a4a4a4
  spruce: 745533 3e2814 909090
  birch: c6b47c dcdad2 a0a0a0
  jungle: a27453 57451c b4b4b4
  acacia: ab5c33 686258 a4a4a4
  dark_oak: 452d16 3d2f1b 989898
  mangrove: 783732 54432a a0a0a0
  cherry: e3b3ad 39222d e8b0c6
  pale_oak: e4dad7 585049 7a8276
  poplar: a89a88 574c40 d89a34
  bamboo: c3af52 82933c a4a4a4
  crimson: 683248 5e1c22 a4a4a4
  warped: 2c6a65 393c50 a4a4a4
`);

const ORES = tableOf(`
  coal: 2a2a2c
  iron: d6ae92
  copper: d87c4c
  gold: f6d642
  redstone: e01c10
  lapis: 2450c0
  diamond: 62ecdc
  emerald: 22d45c
`);

const CORALS = tableOf(`
  tube: 3458d0
  brain: d05ca0
  bubble: a61ca4
  fire: a82630
  horn: d8c842
`);

const COPPERS: Record<string, string> = { '': 'c26d50', exposed_: 'a37f68', weathered_: '6d9a70', oxidized_: '54a486' };

export const dyed = (dye: string, index = 0): string | undefined => DYES.get(dye)?.split(' ')[index];
const wooden = (wood: string, index: number): string | undefined => WOODS.get(wood)?.split(' ')[index];
const colorOf = (name: string): string | undefined =>
  (materialOf(name) ?? materialOf(`${name}_block`))?.split(/[ /]/)[1];
export const copperColorOf = (name: string): string => COPPERS[/^(exposed_|weathered_|oxidized_|)/.exec(name)![1]];
export const coralColorOf = (name: string): string | undefined =>
  name.startsWith('dead_') ? '847d78' : CORALS.get(name.split('_')[0]);

/** No name in the game has more words. Rules recurse once for each word, so a made-up name could take for ever. */
const MAX_WORDS = 6;

/** A rule applies only if every material that it looks up exists. */
const RULES: [name: RegExp, material: (...groups: string[]) => string | undefined][] = [
  [/^(?:infested|cracked)_(.+)/, (rest) => materialOf(rest)],
  [/^(.+)_planks$/, (wood) => `planks ${wooden(wood, 0)}`],
  [/^stripped_(.+)_(?:log|stem)$/, (wood) => `bark ${wooden(wood, 0)} ${wooden(wood, 0)}/rings ${wooden(wood, 0)}`],
  [/^birch_log$/, () => `bark ${wooden('birch', 1)} 3a3630/rings ${wooden('birch', 0)} ${wooden('birch', 1)}`],
  [/^(.+)_(?:log|stem)$/, (wood) => `bark ${wooden(wood, 1)}/rings ${wooden(wood, 0)} ${wooden(wood, 1)}`],
  [/^(.+)_(?:wood|hyphae)$/, (wood) => materialOf(`${wood}_log`)?.split('/')[0]],
  [/^(.*azalea)_leaves$/, (bush) => materialOf(bush)],
  [/^(?:red_|orange_|yellow_)?(.+)_leaves$/, (wood) => `leaves ${wooden(wood, 2)}`],
  [/^(deepslate_|)(.+)_ore$/, (deep, ore) => `ore ${deep ? '525257' : '808184'} ${ORES.get(ore)}`],
  [/^(.+)_(?:wool|carpet|bed|banner)$/, (dye) => `wool ${dyed(dye)}`],
  [/^(.+)_(?:concrete|candle)$/, (dye) => `plain ${dyed(dye)}`],
  [/^(.+)_concrete_powder$/, (dye) => `grain ${dyed(dye)}`],
  [/^(.+)_glazed_terracotta$/, (dye) => `glazed ${dyed(dye)} ${dye === 'white' ? '58a8d0' : 'e6e2d4'}`],
  [/^(.+)_terracotta$/, (dye) => `plain ${dyed(dye, 1)}`],
  [/^(.+)_stained_glass$/, (dye) => `glass ${dyed(dye)}a0`],
  [/^(.+)_shulker_box$/, (dye) => `lidded ${dyed(dye)}/crate ${dyed(dye)} ${dyed(dye)}/polished ${dyed(dye)}`],
  [/^element_\d+$/, () => 'label 5c8cb4 e8e4dc'],
  [/^(.+)_coral_block$/, (coral) => `gravel ${coralColorOf(coral)}`],
  [/^(\w*)cut_copper$/, (age) => `tiles ${COPPERS[age]}`],
  [/^(\w*)chiseled_copper$/, (age) => `chiseled ${COPPERS[age]}`],
  [/^(\w*)copper_grate$/, (age) => `grate ${COPPERS[age]}`],
  [/^(\w*)copper_bulb$/, (age) => `port ${COPPERS[age]} 5a3c2c`],
  [/^(\w*)copper_chest$/, (age) => `crate ${COPPERS[age]} ${COPPERS[age]}`],
  [/^(\w*)(?:copper|copper_block|copper_golem_statue|lightning_rod)$/, (age) => `metal ${COPPERS[age]}`],
  [/^chiseled_(.+)/, (rest) => `chiseled ${colorOf(rest)}`],
  [/^(.+)_bricks$/, (rest) => `blocks ${colorOf(rest)}`],
  [/^(.+)_tiles$/, (rest) => `courses ${colorOf(rest)}`],
  [/^polished_(.+)/, (rest) => `polished ${colorOf(rest)}`],
  [/^cut_(.+)/, (rest) => `blocks ${colorOf(rest)}/grain ${colorOf(rest)}`],
  [/^smooth_(.+)/, (rest) => `plain ${colorOf(rest)}`],
];

export function materialOf(name: string): string | undefined {
  const listed = MATERIALS.get(name);
  if (listed || name.split('_').length > MAX_WORDS) return listed;
  for (const [pattern, describe] of RULES) {
    const match = pattern.exec(name);
    const material = match && describe(...match.slice(1));
    if (material && !material.includes('undefined')) return material;
  }
  return undefined;
}

/** The whole block that stairs, a fence or the like are cut from: 'oak' gives 'oak_planks'. */
export function wholeBlockOf(stem: string): string | undefined {
  const own = stem.replace('petrified_', '');
  return [`${own}_planks`, own, `${own}s`, `${own}_block`].find(materialOf);
}

export function hashOfName(name: string): number {
  return Array.from(name).reduce((sum, character) => Math.imul(sum ^ character.charCodeAt(0), 0x01000193), 0x811c9dc5);
}

/** A material for an unknown block. The same name always gives the same muted colour. */
export function materialFromHash(name: string): string {
  const hash = hashOfName(name);
  return `polished ${[8, 16, 24].map((shift) => (80 + ((hash >>> shift) & 127)).toString(16)).join('')}`;
}
