// Made by `npm run minecraft-tables`, from PrismarineJS's minecraft-data (MIT). Change that script, not this file.

/** Bulk, light, default properties, and names. A + marks a property that is newer than its block. */
export const BLOCKS: string = `none 0 - air cobweb short_grass fern dead_bush bush short_dry_grass tall_dry_grass seagrass dandelion golden_dandelion torchflower poppy blue_orchid allium azure_bluet red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy cornflower wither_rose lily_of_the_valley red_mushroom cactus_flower structure_void kelp_plant bamboo_sapling void_air cave_air warped_fungus warped_roots nether_sprouts crimson_fungus weeping_vines_plant twisting_vines_plant crimson_roots powder_snow spore_blossom frogspawn open_eyeblossom closed_eyeblossom
opaque 0 - stone granite polished_granite diorite polished_diorite andesite polished_andesite dirt coarse_dirt cobblestone oak_planks spruce_planks birch_planks jungle_planks acacia_planks cherry_planks dark_oak_planks pale_oak_planks mangrove_planks bamboo_planks bamboo_mosaic bedrock sand red_sand gravel gold_ore deepslate_gold_ore iron_ore deepslate_iron_ore coal_ore deepslate_coal_ore nether_gold_ore sponge wet_sponge lapis_ore deepslate_lapis_ore lapis_block sandstone chiseled_sandstone cut_sandstone white_wool orange_wool magenta_wool light_blue_wool yellow_wool lime_wool pink_wool gray_wool light_gray_wool cyan_wool purple_wool blue_wool brown_wool green_wool red_wool black_wool gold_block iron_block bricks bookshelf mossy_cobblestone obsidian diamond_ore deepslate_diamond_ore diamond_block crafting_table snow_block clay netherrack soul_soil stone_bricks mossy_stone_bricks cracked_stone_bricks chiseled_stone_bricks packed_mud mud_bricks infested_stone infested_cobblestone infested_stone_bricks infested_mossy_stone_bricks infested_cracked_stone_bricks infested_chiseled_stone_bricks pumpkin melon resin_block resin_bricks chiseled_resin_bricks nether_bricks end_stone emerald_ore deepslate_emerald_ore emerald_block redstone_block nether_quartz_ore quartz_block chiseled_quartz_block white_terracotta orange_terracotta magenta_terracotta light_blue_terracotta yellow_terracotta lime_terracotta pink_terracotta gray_terracotta light_gray_terracotta cyan_terracotta purple_terracotta blue_terracotta brown_terracotta green_terracotta red_terracotta black_terracotta prismarine prismarine_bricks dark_prismarine terracotta coal_block packed_ice red_sandstone chiseled_red_sandstone cut_red_sandstone smooth_stone smooth_sandstone smooth_quartz smooth_red_sandstone purpur_block end_stone_bricks nether_wart_block red_nether_bricks white_concrete orange_concrete magenta_concrete light_blue_concrete yellow_concrete lime_concrete pink_concrete gray_concrete light_gray_concrete cyan_concrete purple_concrete blue_concrete brown_concrete green_concrete red_concrete black_concrete white_concrete_powder orange_concrete_powder magenta_concrete_powder light_blue_concrete_powder yellow_concrete_powder lime_concrete_powder pink_concrete_powder gray_concrete_powder light_gray_concrete_powder cyan_concrete_powder purple_concrete_powder blue_concrete_powder brown_concrete_powder green_concrete_powder red_concrete_powder black_concrete_powder dried_kelp_block dead_tube_coral_block dead_brain_coral_block dead_bubble_coral_block dead_fire_coral_block dead_horn_coral_block tube_coral_block brain_coral_block bubble_coral_block fire_coral_block horn_coral_block blue_ice cartography_table fletching_table smithing_table warped_nylium warped_wart_block crimson_nylium crimson_planks warped_planks honeycomb_block netherite_block ancient_debris lodestone blackstone polished_blackstone polished_blackstone_bricks cracked_polished_blackstone_bricks chiseled_polished_blackstone gilded_blackstone chiseled_nether_bricks cracked_nether_bricks quartz_bricks amethyst_block budding_amethyst tuff polished_tuff chiseled_tuff tuff_bricks chiseled_tuff_bricks calcite sculk copper_block exposed_copper weathered_copper oxidized_copper copper_ore deepslate_copper_ore oxidized_cut_copper weathered_cut_copper exposed_cut_copper cut_copper oxidized_chiseled_copper weathered_chiseled_copper exposed_chiseled_copper chiseled_copper waxed_oxidized_chiseled_copper waxed_weathered_chiseled_copper waxed_exposed_chiseled_copper waxed_chiseled_copper waxed_copper_block waxed_weathered_copper waxed_exposed_copper waxed_oxidized_copper waxed_oxidized_cut_copper waxed_weathered_cut_copper waxed_exposed_cut_copper waxed_cut_copper dripstone_block moss_block rooted_dirt cobbled_deepslate polished_deepslate deepslate_tiles deepslate_bricks chiseled_deepslate cracked_deepslate_bricks cracked_deepslate_tiles smooth_basalt raw_iron_block raw_copper_block raw_gold_block reinforced_deepslate pale_moss_block
opaque 0 snowy=false grass_block podzol mycelium
opaque 0 axis=y pale_oak_wood oak_log spruce_log birch_log jungle_log acacia_log cherry_log dark_oak_log pale_oak_log mangrove_log muddy_mangrove_roots bamboo_block stripped_spruce_log stripped_birch_log stripped_jungle_log stripped_acacia_log stripped_cherry_log stripped_dark_oak_log stripped_pale_oak_log stripped_oak_log stripped_mangrove_log stripped_bamboo_block oak_wood spruce_wood birch_wood jungle_wood acacia_wood cherry_wood dark_oak_wood mangrove_wood stripped_oak_wood stripped_spruce_wood stripped_birch_wood stripped_jungle_wood stripped_acacia_wood stripped_cherry_wood stripped_dark_oak_wood stripped_pale_oak_wood stripped_mangrove_wood basalt polished_basalt quartz_pillar hay_block purpur_pillar bone_block warped_stem stripped_warped_stem warped_hyphae stripped_warped_hyphae crimson_stem stripped_crimson_stem crimson_hyphae stripped_crimson_hyphae deepslate infested_deepslate
none 0 stage=0 oak_sapling spruce_sapling birch_sapling jungle_sapling acacia_sapling cherry_sapling dark_oak_sapling pale_oak_sapling
none 0 age=0,hanging=false,stage=0,waterlogged=false mangrove_propagule
none 0 level=0 water
none 15 level=0 lava
opaque 0 dusted=0 suspicious_sand suspicious_gravel
large 0 waterlogged=false mangrove_roots copper_grate exposed_copper_grate weathered_copper_grate oxidized_copper_grate waxed_copper_grate waxed_exposed_copper_grate waxed_weathered_copper_grate waxed_oxidized_copper_grate
large 0 distance=7,persistent=false,+waterlogged=false oak_leaves spruce_leaves birch_leaves jungle_leaves acacia_leaves dark_oak_leaves azalea_leaves flowering_azalea_leaves
large 0 distance=7,persistent=false,waterlogged=false cherry_leaves pale_oak_leaves mangrove_leaves
large 0 - glass spawner ice soul_sand white_stained_glass orange_stained_glass magenta_stained_glass light_blue_stained_glass yellow_stained_glass lime_stained_glass pink_stained_glass gray_stained_glass light_gray_stained_glass cyan_stained_glass purple_stained_glass blue_stained_glass brown_stained_glass green_stained_glass red_stained_glass black_stained_glass cauldron slime_block white_carpet orange_carpet magenta_carpet light_blue_carpet yellow_carpet lime_carpet pink_carpet gray_carpet light_gray_carpet cyan_carpet purple_carpet blue_carpet brown_carpet green_carpet red_carpet black_carpet dirt_path test_instance_block honey_block tinted_glass azalea flowering_azalea moss_carpet mud
opaque 0 facing=north,triggered=false dispenser dropper
opaque 0 instrument=harp,note=0,powered=false note_block
large 0 facing=north,occupied=false,part=foot white_bed orange_bed magenta_bed light_blue_bed yellow_bed lime_bed pink_bed gray_bed light_gray_bed cyan_bed purple_bed blue_bed brown_bed green_bed red_bed black_bed
none 0 powered=false,shape=north_south,+waterlogged=false powered_rail detector_rail activator_rail
opaque 0 extended=false,facing=north sticky_piston piston
none 0 half=lower tall_seagrass sunflower lilac rose_bush peony tall_grass large_fern pitcher_plant
small 0 facing=north,short=false,type=normal piston_head
none 0 facing=north,type=normal moving_piston
none 1 - brown_mushroom
opaque 0 +unstable=false tnt
opaque 0 facing=north,slot_0_occupied=false,slot_1_occupied=false,slot_2_occupied=false,slot_3_occupied=false,slot_4_occupied=false,slot_5_occupied=false chiseled_bookshelf
large 0 facing=north,powered=false,side_chain=unconnected,waterlogged=false acacia_shelf bamboo_shelf birch_shelf cherry_shelf crimson_shelf dark_oak_shelf jungle_shelf mangrove_shelf oak_shelf pale_oak_shelf spruce_shelf warped_shelf
none 14 - torch copper_torch
none 14 facing=north wall_torch copper_wall_torch
none 15 age=0,east=false,north=false,south=false,up=false,west=false fire
none 10 - soul_fire soul_torch
opaque 0 axis=y,+creaking_heart_state=uprooted,natural=false creaking_heart
large 0 facing=north,half=bottom,shape=straight,waterlogged=false oak_stairs cobblestone_stairs brick_stairs stone_brick_stairs mud_brick_stairs resin_brick_stairs nether_brick_stairs sandstone_stairs spruce_stairs birch_stairs jungle_stairs quartz_stairs acacia_stairs cherry_stairs dark_oak_stairs pale_oak_stairs mangrove_stairs bamboo_stairs bamboo_mosaic_stairs prismarine_stairs prismarine_brick_stairs dark_prismarine_stairs red_sandstone_stairs purpur_stairs polished_granite_stairs smooth_red_sandstone_stairs mossy_stone_brick_stairs polished_diorite_stairs mossy_cobblestone_stairs end_stone_brick_stairs stone_stairs smooth_sandstone_stairs smooth_quartz_stairs granite_stairs andesite_stairs red_nether_brick_stairs polished_andesite_stairs diorite_stairs crimson_stairs warped_stairs blackstone_stairs polished_blackstone_brick_stairs polished_blackstone_stairs tuff_stairs polished_tuff_stairs tuff_brick_stairs oxidized_cut_copper_stairs weathered_cut_copper_stairs exposed_cut_copper_stairs cut_copper_stairs waxed_oxidized_cut_copper_stairs waxed_weathered_cut_copper_stairs waxed_exposed_cut_copper_stairs waxed_cut_copper_stairs cobbled_deepslate_stairs polished_deepslate_stairs deepslate_tile_stairs deepslate_brick_stairs
large 0 facing=north,type=single,waterlogged=false chest trapped_chest copper_chest exposed_copper_chest weathered_copper_chest oxidized_copper_chest waxed_copper_chest waxed_exposed_copper_chest waxed_weathered_copper_chest waxed_oxidized_copper_chest
none 0 east=none,north=none,power=0,south=none,west=none redstone_wire
none 0 age=0 wheat sugar_cane pumpkin_stem melon_stem nether_wart carrots potatoes torchflower_crop beetroots kelp sweet_berry_bush weeping_vines twisting_vines
large 0 moisture=0 farmland
opaque 0 facing=north,lit=false furnace smoker blast_furnace
none 0 rotation=8,waterlogged=false oak_sign spruce_sign birch_sign acacia_sign cherry_sign jungle_sign dark_oak_sign pale_oak_sign mangrove_sign bamboo_sign crimson_sign warped_sign
large 0 facing=north,half=lower,hinge=left,open=false,powered=false oak_door iron_door spruce_door birch_door jungle_door acacia_door cherry_door dark_oak_door pale_oak_door mangrove_door bamboo_door crimson_door warped_door copper_door exposed_copper_door oxidized_copper_door weathered_copper_door waxed_copper_door waxed_exposed_copper_door waxed_oxidized_copper_door waxed_weathered_copper_door
small 0 facing=north,waterlogged=false ladder oak_wall_hanging_sign spruce_wall_hanging_sign birch_wall_hanging_sign acacia_wall_hanging_sign cherry_wall_hanging_sign jungle_wall_hanging_sign dark_oak_wall_hanging_sign pale_oak_wall_hanging_sign mangrove_wall_hanging_sign crimson_wall_hanging_sign warped_wall_hanging_sign bamboo_wall_hanging_sign
none 0 shape=north_south,+waterlogged=false rail
none 0 facing=north,waterlogged=false oak_wall_sign spruce_wall_sign birch_wall_sign acacia_wall_sign cherry_wall_sign jungle_wall_sign dark_oak_wall_sign pale_oak_wall_sign mangrove_wall_sign bamboo_wall_sign crimson_wall_sign warped_wall_sign big_dripleaf_stem
none 0 attached=false,rotation=8,waterlogged=false oak_hanging_sign spruce_hanging_sign birch_hanging_sign acacia_hanging_sign cherry_hanging_sign jungle_hanging_sign dark_oak_hanging_sign pale_oak_hanging_sign crimson_hanging_sign warped_hanging_sign mangrove_hanging_sign bamboo_hanging_sign
none 0 face=wall,facing=north,powered=false lever stone_button oak_button spruce_button birch_button jungle_button acacia_button cherry_button dark_oak_button pale_oak_button mangrove_button bamboo_button crimson_button warped_button polished_blackstone_button
none 0 powered=false stone_pressure_plate oak_pressure_plate spruce_pressure_plate birch_pressure_plate jungle_pressure_plate acacia_pressure_plate cherry_pressure_plate dark_oak_pressure_plate pale_oak_pressure_plate mangrove_pressure_plate bamboo_pressure_plate crimson_pressure_plate warped_pressure_plate polished_blackstone_pressure_plate
opaque 0 lit=false redstone_ore deepslate_redstone_ore redstone_lamp
none 7 lit=true redstone_torch
none 7 facing=north,lit=true redstone_wall_torch
none 0 layers=1 snow
large 0 age=0 cactus chorus_flower frosted_ice
opaque 0 has_record=false jukebox
small 0 east=false,north=false,south=false,waterlogged=false,west=false oak_fence nether_brick_fence spruce_fence birch_fence jungle_fence acacia_fence cherry_fence dark_oak_fence pale_oak_fence mangrove_fence bamboo_fence crimson_fence warped_fence
none 10 facing=north soul_wall_torch
opaque 15 - glowstone sea_lantern shroomlight
none 11 axis=x nether_portal
opaque 0 facing=north carved_pumpkin white_glazed_terracotta orange_glazed_terracotta magenta_glazed_terracotta light_blue_glazed_terracotta yellow_glazed_terracotta lime_glazed_terracotta pink_glazed_terracotta gray_glazed_terracotta light_gray_glazed_terracotta cyan_glazed_terracotta purple_glazed_terracotta blue_glazed_terracotta brown_glazed_terracotta green_glazed_terracotta red_glazed_terracotta black_glazed_terracotta loom
opaque 15 facing=north jack_o_lantern
large 0 bites=0 cake
large 0 delay=1,facing=north,locked=false,powered=false repeater
large 0 facing=north,half=bottom,open=false,powered=false,waterlogged=false oak_trapdoor spruce_trapdoor birch_trapdoor jungle_trapdoor acacia_trapdoor cherry_trapdoor dark_oak_trapdoor pale_oak_trapdoor mangrove_trapdoor bamboo_trapdoor iron_trapdoor crimson_trapdoor warped_trapdoor copper_trapdoor exposed_copper_trapdoor oxidized_copper_trapdoor weathered_copper_trapdoor waxed_copper_trapdoor waxed_exposed_copper_trapdoor waxed_oxidized_copper_trapdoor waxed_weathered_copper_trapdoor
opaque 0 down=true,east=true,north=true,south=true,up=true,west=true brown_mushroom_block red_mushroom_block mushroom_stem
large 0 east=false,north=false,south=false,waterlogged=false,west=false iron_bars copper_bars exposed_copper_bars weathered_copper_bars oxidized_copper_bars waxed_copper_bars waxed_exposed_copper_bars waxed_weathered_copper_bars waxed_oxidized_copper_bars glass_pane white_stained_glass_pane orange_stained_glass_pane magenta_stained_glass_pane light_blue_stained_glass_pane yellow_stained_glass_pane lime_stained_glass_pane pink_stained_glass_pane gray_stained_glass_pane light_gray_stained_glass_pane cyan_stained_glass_pane purple_stained_glass_pane blue_stained_glass_pane brown_stained_glass_pane green_stained_glass_pane red_stained_glass_pane black_stained_glass_pane
small 0 axis=y,waterlogged=false iron_chain copper_chain exposed_copper_chain weathered_copper_chain oxidized_copper_chain waxed_copper_chain waxed_exposed_copper_chain waxed_weathered_copper_chain waxed_oxidized_copper_chain
none 0 facing=north attached_pumpkin_stem attached_melon_stem white_wall_banner orange_wall_banner magenta_wall_banner light_blue_wall_banner yellow_wall_banner lime_wall_banner pink_wall_banner gray_wall_banner light_gray_wall_banner cyan_wall_banner purple_wall_banner blue_wall_banner brown_wall_banner green_wall_banner red_wall_banner black_wall_banner
none 0 east=false,north=false,south=false,up=false,west=false vine
none 0 down=false,east=false,north=false,south=false,up=false,waterlogged=false,west=false glow_lichen resin_clump sculk_vein
small 0 facing=north,in_wall=false,open=false,powered=false oak_fence_gate spruce_fence_gate birch_fence_gate jungle_fence_gate acacia_fence_gate cherry_fence_gate dark_oak_fence_gate pale_oak_fence_gate mangrove_fence_gate bamboo_fence_gate crimson_fence_gate warped_fence_gate
small 0 - lily_pad flower_pot potted_torchflower potted_oak_sapling potted_spruce_sapling potted_birch_sapling potted_jungle_sapling potted_acacia_sapling potted_cherry_sapling potted_dark_oak_sapling potted_pale_oak_sapling potted_mangrove_propagule potted_fern potted_dandelion potted_golden_dandelion potted_poppy potted_blue_orchid potted_allium potted_azure_bluet potted_red_tulip potted_orange_tulip potted_white_tulip potted_pink_tulip potted_oxeye_daisy potted_cornflower potted_lily_of_the_valley potted_wither_rose potted_red_mushroom potted_brown_mushroom potted_dead_bush potted_cactus potted_bamboo potted_crimson_fungus potted_warped_fungus potted_crimson_roots potted_warped_roots potted_azalea_bush potted_flowering_azalea_bush potted_open_eyeblossom potted_closed_eyeblossom
large 0 type=bottom,waterlogged=false resin_brick_slab prismarine_slab prismarine_brick_slab dark_prismarine_slab oak_slab spruce_slab birch_slab jungle_slab acacia_slab cherry_slab dark_oak_slab pale_oak_slab mangrove_slab bamboo_slab bamboo_mosaic_slab stone_slab smooth_stone_slab sandstone_slab cut_sandstone_slab petrified_oak_slab cobblestone_slab brick_slab stone_brick_slab mud_brick_slab nether_brick_slab quartz_slab red_sandstone_slab cut_red_sandstone_slab purpur_slab polished_granite_slab smooth_red_sandstone_slab mossy_stone_brick_slab polished_diorite_slab mossy_cobblestone_slab end_stone_brick_slab smooth_sandstone_slab smooth_quartz_slab granite_slab andesite_slab red_nether_brick_slab polished_andesite_slab diorite_slab crimson_slab warped_slab blackstone_slab polished_blackstone_brick_slab polished_blackstone_slab tuff_slab polished_tuff_slab tuff_brick_slab oxidized_cut_copper_slab weathered_cut_copper_slab exposed_cut_copper_slab cut_copper_slab waxed_oxidized_cut_copper_slab waxed_weathered_cut_copper_slab waxed_exposed_cut_copper_slab waxed_cut_copper_slab cobbled_deepslate_slab polished_deepslate_slab deepslate_tile_slab deepslate_brick_slab
large 0 east=none,north=none,south=none,up=true,waterlogged=false,west=none resin_brick_wall cobblestone_wall mossy_cobblestone_wall brick_wall prismarine_wall red_sandstone_wall mossy_stone_brick_wall granite_wall stone_brick_wall mud_brick_wall nether_brick_wall andesite_wall red_nether_brick_wall sandstone_wall end_stone_brick_wall diorite_wall blackstone_wall polished_blackstone_brick_wall polished_blackstone_wall tuff_wall polished_tuff_wall tuff_brick_wall cobbled_deepslate_wall polished_deepslate_wall deepslate_tile_wall deepslate_brick_wall
large 7 - enchanting_table
large 1 has_bottle_0=false,has_bottle_1=false,has_bottle_2=false brewing_stand
large 0 level=1 water_cauldron powder_snow_cauldron
large 15 - lava_cauldron beacon
none 15 - end_portal end_gateway
large 1 eye=false,facing=north end_portal_frame
large 1 - dragon_egg
small 0 age=0,facing=north cocoa
large 7 facing=north,waterlogged=false ender_chest
none 0 attached=false,facing=north,powered=false tripwire_hook
none 0 attached=false,disarmed=false,east=false,north=false,powered=false,south=false,west=false tripwire
opaque 0 conditional=false,facing=north command_block repeating_command_block chain_command_block
small 0 +powered=false,rotation=0 skeleton_skull wither_skeleton_skull zombie_head player_head creeper_head dragon_head
small 0 facing=north,+powered=false skeleton_wall_skull wither_skeleton_wall_skull zombie_wall_head player_wall_head creeper_wall_head dragon_wall_head
large 0 +powered=false,rotation=0 piglin_head
large 0 facing=north,+powered=false piglin_wall_head
large 0 facing=north anvil chipped_anvil damaged_anvil stonecutter
none 0 power=0 light_weighted_pressure_plate heavy_weighted_pressure_plate
large 0 facing=north,mode=compare,powered=false comparator
large 0 inverted=false,power=0 daylight_detector
small 0 enabled=true,facing=down hopper
large 0 +waterlogged=false barrier
none 15 level=15,waterlogged=false light
none 0 rotation=8 white_banner orange_banner magenta_banner light_blue_banner yellow_banner lime_banner pink_banner gray_banner light_gray_banner cyan_banner purple_banner blue_banner brown_banner green_banner red_banner black_banner
small 14 facing=up end_rod
large 0 down=false,east=false,north=false,south=false,up=false,west=false chorus_plant
small 0 age=0,half=lower pitcher_crop
opaque 3 - magma_block
opaque 0 facing=south,powered=false observer
large 0 facing=up shulker_box white_shulker_box orange_shulker_box magenta_shulker_box light_blue_shulker_box yellow_shulker_box lime_shulker_box pink_shulker_box gray_shulker_box light_gray_shulker_box cyan_shulker_box purple_shulker_box blue_shulker_box brown_shulker_box green_shulker_box red_shulker_box black_shulker_box
large 0 eggs=1,hatch=0 turtle_egg
large 0 hatch=0 sniffer_egg
large 0 facing=north,hydration=0,waterlogged=false dried_ghast
none 0 waterlogged=true dead_tube_coral dead_brain_coral dead_bubble_coral dead_fire_coral dead_horn_coral dead_tube_coral_fan dead_brain_coral_fan dead_bubble_coral_fan dead_fire_coral_fan dead_horn_coral_fan tube_coral_fan brain_coral_fan bubble_coral_fan fire_coral_fan horn_coral_fan
none 0 +waterlogged=true tube_coral brain_coral bubble_coral fire_coral horn_coral
none 0 facing=north,waterlogged=true dead_tube_coral_wall_fan dead_brain_coral_wall_fan dead_bubble_coral_wall_fan dead_fire_coral_wall_fan dead_horn_coral_wall_fan tube_coral_wall_fan brain_coral_wall_fan bubble_coral_wall_fan fire_coral_wall_fan horn_coral_wall_fan
small 6 pickles=1,waterlogged=true sea_pickle
small 15 +waterlogged=true conduit
small 0 age=0,leaves=none,stage=0 bamboo
none 0 drag=true bubble_column
large 0 bottom=false,distance=7,waterlogged=false scaffolding
opaque 0 facing=north,open=false barrel
large 0 face=wall,facing=north grindstone
large 0 facing=north,has_book=false,powered=false lectern
large 0 attachment=floor,facing=north,+powered=false bell
small 15 hanging=false,+waterlogged=false lantern
small 10 hanging=false,+waterlogged=false soul_lantern
small 15 hanging=false,waterlogged=false copper_lantern exposed_copper_lantern weathered_copper_lantern oxidized_copper_lantern waxed_copper_lantern waxed_exposed_copper_lantern waxed_weathered_copper_lantern waxed_oxidized_copper_lantern
large 15 facing=north,lit=true,signal_fire=false,waterlogged=false campfire
large 10 facing=north,lit=true,signal_fire=false,waterlogged=false soul_campfire
opaque 0 mode=load structure_block
opaque 0 +orientation=north_up jigsaw
opaque 0 mode=start test_block
large 0 level=0 composter
opaque 0 power=0 target
opaque 0 facing=north,honey_level=0 bee_nest beehive
opaque 10 - crying_obsidian
opaque 0 charges=0 respawn_anchor
small 0 candles=1,lit=false,waterlogged=false candle white_candle orange_candle magenta_candle light_blue_candle yellow_candle lime_candle pink_candle gray_candle light_gray_candle cyan_candle purple_candle blue_candle brown_candle green_candle red_candle black_candle
large 0 lit=false candle_cake white_candle_cake orange_candle_cake magenta_candle_cake light_blue_candle_cake yellow_candle_cake lime_candle_cake pink_candle_cake gray_candle_cake light_gray_candle_cake cyan_candle_cake purple_candle_cake blue_candle_cake brown_candle_cake green_candle_cake red_candle_cake black_candle_cake
large 5 facing=up,waterlogged=false amethyst_cluster
large 4 facing=up,waterlogged=false large_amethyst_bud
large 2 facing=up,waterlogged=false medium_amethyst_bud
small 1 facing=up,waterlogged=false small_amethyst_bud
large 1 power=0,sculk_sensor_phase=inactive,waterlogged=false sculk_sensor
large 1 facing=north,power=0,sculk_sensor_phase=inactive,waterlogged=false calibrated_sculk_sensor
opaque 6 bloom=false sculk_catalyst
large 0 can_summon=false,shrieking=false,waterlogged=false sculk_shrieker
opaque 0 lit=false,powered=false copper_bulb exposed_copper_bulb weathered_copper_bulb oxidized_copper_bulb waxed_copper_bulb waxed_exposed_copper_bulb waxed_weathered_copper_bulb waxed_oxidized_copper_bulb
large 0 copper_golem_pose=standing,facing=north,waterlogged=false copper_golem_statue exposed_copper_golem_statue weathered_copper_golem_statue oxidized_copper_golem_statue waxed_copper_golem_statue waxed_exposed_copper_golem_statue waxed_weathered_copper_golem_statue waxed_oxidized_copper_golem_statue
small 0 facing=up,powered=false,waterlogged=false lightning_rod exposed_lightning_rod weathered_lightning_rod oxidized_lightning_rod waxed_lightning_rod waxed_exposed_lightning_rod waxed_weathered_lightning_rod waxed_oxidized_lightning_rod
small 0 thickness=tip,vertical_direction=up,waterlogged=false pointed_dripstone
none 0 age=0,berries=false cave_vines
none 0 berries=false cave_vines_plant
none 0 facing=north,flower_amount=1 pink_petals wildflowers
none 0 facing=north,segment_amount=1 leaf_litter
large 0 facing=north,tilt=none,waterlogged=false big_dripleaf
none 0 facing=north,half=lower,waterlogged=false small_dripleaf
none 0 waterlogged=false hanging_roots
opaque 15 axis=y ochre_froglight verdant_froglight pearlescent_froglight
large 0 cracked=false,facing=north,waterlogged=false decorated_pot
opaque 0 crafting=false,orientation=north_up,triggered=false crafter
large 0 +ominous=false,trial_spawner_state=inactive trial_spawner
large 6 facing=north,ominous=false,vault_state=inactive vault
small 0 waterlogged=false heavy_core
large 0 bottom=true,east=none,north=none,south=none,west=none pale_moss_carpet
none 0 tip=true pale_hanging_moss
none 2 - firefly_bush`;

/** An id from before 1.13, its name then, and its state for each data value. */
export const NUMERIC_IDS: string = `0 air air
1 stone stone granite polished_granite diorite polished_diorite andesite polished_andesite
2 grass grass_block[snowy=false]
3 dirt dirt coarse_dirt podzol[snowy=false]
4 cobblestone cobblestone
5 planks oak_planks spruce_planks birch_planks jungle_planks acacia_planks dark_oak_planks
6 sapling oak_sapling[stage=0] spruce_sapling[stage=0] birch_sapling[stage=0] jungle_sapling[stage=0] acacia_sapling[stage=0] dark_oak_sapling[stage=0] - - oak_sapling[stage=1] spruce_sapling[stage=1] birch_sapling[stage=1] jungle_sapling[stage=1] acacia_sapling[stage=1] dark_oak_sapling[stage=1]
7 bedrock bedrock
8 flowing_water water[level=0] water[level=1] water[level=2] water[level=3] water[level=4] water[level=5] water[level=6] water[level=7] water[level=8] water[level=9] water[level=10] water[level=11] water[level=12] water[level=13] water[level=14] water[level=15]
9 water water[level=0] water[level=1] water[level=2] water[level=3] water[level=4] water[level=5] water[level=6] water[level=7] water[level=8] water[level=9] water[level=10] water[level=11] water[level=12] water[level=13] water[level=14] water[level=15]
10 flowing_lava lava[level=0] lava[level=1] lava[level=2] lava[level=3] lava[level=4] lava[level=5] lava[level=6] lava[level=7] lava[level=8] lava[level=9] lava[level=10] lava[level=11] lava[level=12] lava[level=13] lava[level=14] lava[level=15]
11 lava lava[level=0] lava[level=1] lava[level=2] lava[level=3] lava[level=4] lava[level=5] lava[level=6] lava[level=7] lava[level=8] lava[level=9] lava[level=10] lava[level=11] lava[level=12] lava[level=13] lava[level=14] lava[level=15]
12 sand sand red_sand
13 gravel gravel
14 gold_ore gold_ore
15 iron_ore iron_ore
16 coal_ore coal_ore
17 log oak_log[axis=y] spruce_log[axis=y] birch_log[axis=y] jungle_log[axis=y] oak_log[axis=x] spruce_log[axis=x] birch_log[axis=x] jungle_log[axis=x] oak_log[axis=z] spruce_log[axis=z] birch_log[axis=z] jungle_log[axis=z] oak_wood spruce_wood birch_wood jungle_wood
18 leaves oak_leaves[persistent=false,distance=1] spruce_leaves[persistent=false,distance=1] birch_leaves[persistent=false,distance=1] jungle_leaves[persistent=false,distance=1] oak_leaves[persistent=true,distance=1] spruce_leaves[persistent=true,distance=1] birch_leaves[persistent=true,distance=1] jungle_leaves[persistent=true,distance=1] oak_leaves[persistent=false,distance=1] spruce_leaves[persistent=false,distance=1] birch_leaves[persistent=false,distance=1] jungle_leaves[persistent=false,distance=1] oak_leaves[persistent=true,distance=1] spruce_leaves[persistent=true,distance=1] birch_leaves[persistent=true,distance=1] jungle_leaves[persistent=true,distance=1]
19 sponge sponge wet_sponge
20 glass glass
21 lapis_ore lapis_ore
22 lapis_block lapis_block
23 dispenser dispenser[triggered=false,facing=down] dispenser[triggered=false,facing=up] dispenser[triggered=false,facing=north] dispenser[triggered=false,facing=south] dispenser[triggered=false,facing=west] dispenser[triggered=false,facing=east] - - dispenser[triggered=true,facing=down] dispenser[triggered=true,facing=up] dispenser[triggered=true,facing=north] dispenser[triggered=true,facing=south] dispenser[triggered=true,facing=west] dispenser[triggered=true,facing=east]
24 sandstone sandstone chiseled_sandstone cut_sandstone
25 noteblock note_block
26 bed red_bed[part=foot,facing=south,occupied=false] red_bed[part=foot,facing=west,occupied=false] red_bed[part=foot,facing=north,occupied=false] red_bed[part=foot,facing=east,occupied=false] red_bed[part=foot,facing=south,occupied=true] red_bed[part=foot,facing=west,occupied=true] red_bed[part=foot,facing=north,occupied=true] red_bed[part=foot,facing=east,occupied=true] red_bed[part=head,facing=south,occupied=false] red_bed[part=head,facing=west,occupied=false] red_bed[part=head,facing=north,occupied=false] red_bed[part=head,facing=east,occupied=false] red_bed[part=head,facing=south,occupied=true] red_bed[part=head,facing=west,occupied=true] red_bed[part=head,facing=north,occupied=true] red_bed[part=head,facing=east,occupied=true]
27 golden_rail powered_rail[shape=north_south,powered=false] powered_rail[shape=east_west,powered=false] powered_rail[shape=ascending_east,powered=false] powered_rail[shape=ascending_west,powered=false] powered_rail[shape=ascending_north,powered=false] powered_rail[shape=ascending_south,powered=false] - - powered_rail[shape=north_south,powered=true] powered_rail[shape=east_west,powered=true] powered_rail[shape=ascending_east,powered=true] powered_rail[shape=ascending_west,powered=true] powered_rail[shape=ascending_north,powered=true] powered_rail[shape=ascending_south,powered=true]
28 detector_rail detector_rail[shape=north_south,powered=false] detector_rail[shape=east_west,powered=false] detector_rail[shape=ascending_east,powered=false] detector_rail[shape=ascending_west,powered=false] detector_rail[shape=ascending_north,powered=false] detector_rail[shape=ascending_south,powered=false] - - detector_rail[shape=north_south,powered=true] detector_rail[shape=east_west,powered=true] detector_rail[shape=ascending_east,powered=true] detector_rail[shape=ascending_west,powered=true] detector_rail[shape=ascending_north,powered=true] detector_rail[shape=ascending_south,powered=true]
29 sticky_piston sticky_piston[facing=down,extended=false] sticky_piston[facing=up,extended=false] sticky_piston[facing=north,extended=false] sticky_piston[facing=south,extended=false] sticky_piston[facing=west,extended=false] sticky_piston[facing=east,extended=false] - - sticky_piston[facing=down,extended=true] sticky_piston[facing=up,extended=true] sticky_piston[facing=north,extended=true] sticky_piston[facing=south,extended=true] sticky_piston[facing=west,extended=true] sticky_piston[facing=east,extended=true]
30 web cobweb
31 tallgrass dead_bush grass fern
32 deadbush dead_bush
33 piston piston[facing=down,extended=false] piston[facing=up,extended=false] piston[facing=north,extended=false] piston[facing=south,extended=false] piston[facing=west,extended=false] piston[facing=east,extended=false] - - piston[facing=down,extended=true] piston[facing=up,extended=true] piston[facing=north,extended=true] piston[facing=south,extended=true] piston[facing=west,extended=true] piston[facing=east,extended=true]
34 piston_head piston_head[short=false,facing=down,type=normal] piston_head[short=false,facing=up,type=normal] piston_head[short=false,facing=north,type=normal] piston_head[short=false,facing=south,type=normal] piston_head[short=false,facing=west,type=normal] piston_head[short=false,facing=east,type=normal] - - piston_head[short=false,facing=down,type=sticky] piston_head[short=false,facing=up,type=sticky] piston_head[short=false,facing=north,type=sticky] piston_head[short=false,facing=south,type=sticky] piston_head[short=false,facing=west,type=sticky] piston_head[short=false,facing=east,type=sticky]
35 wool white_wool orange_wool magenta_wool light_blue_wool yellow_wool lime_wool pink_wool gray_wool light_gray_wool cyan_wool purple_wool blue_wool brown_wool green_wool red_wool black_wool
36 piston_extension moving_piston[facing=down,type=normal] moving_piston[facing=up,type=normal] moving_piston[facing=north,type=normal] moving_piston[facing=south,type=normal] moving_piston[facing=west,type=normal] moving_piston[facing=east,type=normal] - - moving_piston[facing=down,type=sticky] moving_piston[facing=up,type=sticky] moving_piston[facing=north,type=sticky] moving_piston[facing=south,type=sticky] moving_piston[facing=west,type=sticky] moving_piston[facing=east,type=sticky]
37 yellow_flower dandelion
38 red_flower poppy blue_orchid allium azure_bluet red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy
39 brown_mushroom brown_mushroom
40 red_mushroom red_mushroom
41 gold_block gold_block
42 iron_block iron_block
43 double_stone_slab stone_slab[type=double] sandstone_slab[type=double] petrified_oak_slab[type=double] cobblestone_slab[type=double] brick_slab[type=double] stone_brick_slab[type=double] nether_brick_slab[type=double] quartz_slab[type=double] smooth_stone smooth_sandstone petrified_oak_slab[type=double] cobblestone_slab[type=double] brick_slab[type=double] stone_brick_slab[type=double] nether_brick_slab[type=double] smooth_quartz
44 stone_slab stone_slab[type=bottom] sandstone_slab[type=bottom] petrified_oak_slab[type=bottom] cobblestone_slab[type=bottom] brick_slab[type=bottom] stone_brick_slab[type=bottom] nether_brick_slab[type=bottom] quartz_slab[type=bottom] stone_slab[type=top] sandstone_slab[type=top] petrified_oak_slab[type=top] cobblestone_slab[type=top] brick_slab[type=top] stone_brick_slab[type=top] nether_brick_slab[type=top] quartz_slab[type=top]
45 brick_block bricks
46 tnt tnt[unstable=false] tnt[unstable=true]
47 bookshelf bookshelf
48 mossy_cobblestone mossy_cobblestone
49 obsidian obsidian
50 torch - wall_torch[facing=east] wall_torch[facing=west] wall_torch[facing=south] wall_torch[facing=north] torch
51 fire fire[east=false,south=false,north=false,west=false,up=false,age=0] fire[east=false,south=false,north=false,west=false,up=false,age=1] fire[east=false,south=false,north=false,west=false,up=false,age=2] fire[east=false,south=false,north=false,west=false,up=false,age=3] fire[east=false,south=false,north=false,west=false,up=false,age=4] fire[east=false,south=false,north=false,west=false,up=false,age=5] fire[east=false,south=false,north=false,west=false,up=false,age=6] fire[east=false,south=false,north=false,west=false,up=false,age=7] fire[east=false,south=false,north=false,west=false,up=false,age=8] fire[east=false,south=false,north=false,west=false,up=false,age=9] fire[east=false,south=false,north=false,west=false,up=false,age=10] fire[east=false,south=false,north=false,west=false,up=false,age=11] fire[east=false,south=false,north=false,west=false,up=false,age=12] fire[east=false,south=false,north=false,west=false,up=false,age=13] fire[east=false,south=false,north=false,west=false,up=false,age=14] fire[east=false,south=false,north=false,west=false,up=false,age=15]
52 mob_spawner spawner
53 oak_stairs oak_stairs[half=bottom,shape=outer_right,facing=east] oak_stairs[half=bottom,shape=outer_right,facing=west] oak_stairs[half=bottom,shape=outer_right,facing=south] oak_stairs[half=bottom,shape=outer_right,facing=north] oak_stairs[half=top,shape=outer_right,facing=east] oak_stairs[half=top,shape=outer_right,facing=west] oak_stairs[half=top,shape=outer_right,facing=south] oak_stairs[half=top,shape=outer_right,facing=north]
54 chest - - chest[facing=north,type=single] chest[facing=south,type=single] chest[facing=west,type=single] chest[facing=east,type=single]
55 redstone_wire redstone_wire[east=none,south=none,north=none,west=none,power=0] redstone_wire[east=none,south=none,north=none,west=none,power=1] redstone_wire[east=none,south=none,north=none,west=none,power=2] redstone_wire[east=none,south=none,north=none,west=none,power=3] redstone_wire[east=none,south=none,north=none,west=none,power=4] redstone_wire[east=none,south=none,north=none,west=none,power=5] redstone_wire[east=none,south=none,north=none,west=none,power=6] redstone_wire[east=none,south=none,north=none,west=none,power=7] redstone_wire[east=none,south=none,north=none,west=none,power=8] redstone_wire[east=none,south=none,north=none,west=none,power=9] redstone_wire[east=none,south=none,north=none,west=none,power=10] redstone_wire[east=none,south=none,north=none,west=none,power=11] redstone_wire[east=none,south=none,north=none,west=none,power=12] redstone_wire[east=none,south=none,north=none,west=none,power=13] redstone_wire[east=none,south=none,north=none,west=none,power=14] redstone_wire[east=none,south=none,north=none,west=none,power=15]
56 diamond_ore diamond_ore
57 diamond_block diamond_block
58 crafting_table crafting_table
59 wheat wheat[age=0] wheat[age=1] wheat[age=2] wheat[age=3] wheat[age=4] wheat[age=5] wheat[age=6] wheat[age=7]
60 farmland farmland[moisture=0] farmland[moisture=1] farmland[moisture=2] farmland[moisture=3] farmland[moisture=4] farmland[moisture=5] farmland[moisture=6] farmland[moisture=7]
61 furnace - - furnace[facing=north,lit=false] furnace[facing=south,lit=false] furnace[facing=west,lit=false] furnace[facing=east,lit=false]
62 lit_furnace - - furnace[facing=north,lit=true] furnace[facing=south,lit=true] furnace[facing=west,lit=true] furnace[facing=east,lit=true]
63 standing_sign sign[rotation=0] sign[rotation=1] sign[rotation=2] sign[rotation=3] sign[rotation=4] sign[rotation=5] sign[rotation=6] sign[rotation=7] sign[rotation=8] sign[rotation=9] sign[rotation=10] sign[rotation=11] sign[rotation=12] sign[rotation=13] sign[rotation=14] sign[rotation=15]
64 wooden_door oak_door[hinge=right,half=lower,powered=false,facing=east,open=false] oak_door[hinge=right,half=lower,powered=false,facing=south,open=false] oak_door[hinge=right,half=lower,powered=false,facing=west,open=false] oak_door[hinge=right,half=lower,powered=false,facing=north,open=false] oak_door[hinge=right,half=lower,powered=false,facing=east,open=true] oak_door[hinge=right,half=lower,powered=false,facing=south,open=true] oak_door[hinge=right,half=lower,powered=false,facing=west,open=true] oak_door[hinge=right,half=lower,powered=false,facing=north,open=true] oak_door[hinge=left,half=upper,powered=false,facing=east,open=false] oak_door[hinge=right,half=upper,powered=false,facing=east,open=false] oak_door[hinge=left,half=upper,powered=true,facing=east,open=false] oak_door[hinge=right,half=upper,powered=true,facing=east,open=false]
65 ladder - - ladder[facing=north] ladder[facing=south] ladder[facing=west] ladder[facing=east]
66 rail rail[shape=north_south] rail[shape=east_west] rail[shape=ascending_east] rail[shape=ascending_west] rail[shape=ascending_north] rail[shape=ascending_south] rail[shape=south_east] rail[shape=south_west] rail[shape=north_west] rail[shape=north_east]
67 stone_stairs cobblestone_stairs[half=bottom,shape=straight,facing=east] cobblestone_stairs[half=bottom,shape=straight,facing=west] cobblestone_stairs[half=bottom,shape=straight,facing=south] cobblestone_stairs[half=bottom,shape=straight,facing=north] cobblestone_stairs[half=top,shape=straight,facing=east] cobblestone_stairs[half=top,shape=straight,facing=west] cobblestone_stairs[half=top,shape=straight,facing=south] cobblestone_stairs[half=top,shape=straight,facing=north]
68 wall_sign - - wall_sign[facing=north] wall_sign[facing=south] wall_sign[facing=west] wall_sign[facing=east]
69 lever lever[powered=false,facing=north,face=ceiling] lever[powered=false,facing=east,face=wall] lever[powered=false,facing=west,face=wall] lever[powered=false,facing=south,face=wall] lever[powered=false,facing=north,face=wall] lever[powered=false,facing=east,face=floor] lever[powered=false,facing=north,face=floor] lever[powered=false,facing=east,face=ceiling] lever[powered=true,facing=north,face=ceiling] lever[powered=true,facing=east,face=wall] lever[powered=true,facing=west,face=wall] lever[powered=true,facing=south,face=wall] lever[powered=true,facing=north,face=wall] lever[powered=true,facing=east,face=floor] lever[powered=true,facing=north,face=floor] lever[powered=true,facing=east,face=ceiling]
70 stone_pressure_plate stone_pressure_plate[powered=false] stone_pressure_plate[powered=true]
71 iron_door iron_door[hinge=right,half=lower,powered=false,facing=east,open=false] iron_door[hinge=right,half=lower,powered=false,facing=south,open=false] iron_door[hinge=right,half=lower,powered=false,facing=west,open=false] iron_door[hinge=right,half=lower,powered=false,facing=north,open=false] iron_door[hinge=right,half=lower,powered=false,facing=east,open=true] iron_door[hinge=right,half=lower,powered=false,facing=south,open=true] iron_door[hinge=right,half=lower,powered=false,facing=west,open=true] iron_door[hinge=right,half=lower,powered=false,facing=north,open=true] iron_door[hinge=left,half=upper,powered=false,facing=east,open=false] iron_door[hinge=right,half=upper,powered=false,facing=east,open=false] iron_door[hinge=left,half=upper,powered=true,facing=east,open=false] iron_door[hinge=right,half=upper,powered=true,facing=east,open=false]
72 wooden_pressure_plate oak_pressure_plate[powered=false] oak_pressure_plate[powered=true]
73 redstone_ore redstone_ore[lit=false]
74 lit_redstone_ore redstone_ore[lit=true]
75 unlit_redstone_torch - redstone_wall_torch[facing=east,lit=false] redstone_wall_torch[facing=west,lit=false] redstone_wall_torch[facing=south,lit=false] redstone_wall_torch[facing=north,lit=false] redstone_torch[lit=false]
76 redstone_torch - redstone_wall_torch[facing=east,lit=true] redstone_wall_torch[facing=west,lit=true] redstone_wall_torch[facing=south,lit=true] redstone_wall_torch[facing=north,lit=true] redstone_torch[lit=true]
77 stone_button stone_button[powered=false,facing=east,face=ceiling] stone_button[powered=false,facing=east,face=wall] stone_button[powered=false,facing=west,face=wall] stone_button[powered=false,facing=south,face=wall] stone_button[powered=false,facing=north,face=wall] stone_button[powered=false,facing=east,face=floor] - - stone_button[powered=true,facing=south,face=ceiling] stone_button[powered=true,facing=east,face=wall] stone_button[powered=true,facing=west,face=wall] stone_button[powered=true,facing=south,face=wall] stone_button[powered=true,facing=north,face=wall] stone_button[powered=true,facing=south,face=floor]
78 snow_layer snow[layers=1] snow[layers=2] snow[layers=3] snow[layers=4] snow[layers=5] snow[layers=6] snow[layers=7] snow[layers=8]
79 ice ice
80 snow snow_block
81 cactus cactus[age=0] cactus[age=1] cactus[age=2] cactus[age=3] cactus[age=4] cactus[age=5] cactus[age=6] cactus[age=7] cactus[age=8] cactus[age=9] cactus[age=10] cactus[age=11] cactus[age=12] cactus[age=13] cactus[age=14] cactus[age=15]
82 clay clay
83 reeds sugar_cane[age=0] sugar_cane[age=1] sugar_cane[age=2] sugar_cane[age=3] sugar_cane[age=4] sugar_cane[age=5] sugar_cane[age=6] sugar_cane[age=7] sugar_cane[age=8] sugar_cane[age=9] sugar_cane[age=10] sugar_cane[age=11] sugar_cane[age=12] sugar_cane[age=13] sugar_cane[age=14] sugar_cane[age=15]
84 jukebox jukebox[has_record=false] jukebox[has_record=true]
85 fence oak_fence[east=false,south=false,north=false,west=false]
86 pumpkin carved_pumpkin[facing=south] carved_pumpkin[facing=west] carved_pumpkin[facing=north] carved_pumpkin[facing=east]
87 netherrack netherrack
88 soul_sand soul_sand
89 glowstone glowstone
90 portal - nether_portal[axis=x] nether_portal[axis=z]
91 lit_pumpkin jack_o_lantern[facing=south] jack_o_lantern[facing=west] jack_o_lantern[facing=north] jack_o_lantern[facing=east]
92 cake cake[bites=0] cake[bites=1] cake[bites=2] cake[bites=3] cake[bites=4] cake[bites=5] cake[bites=6]
93 unpowered_repeater repeater[delay=1,facing=south,locked=false,powered=false] repeater[delay=1,facing=west,locked=false,powered=false] repeater[delay=1,facing=north,locked=false,powered=false] repeater[delay=1,facing=east,locked=false,powered=false] repeater[delay=2,facing=south,locked=false,powered=false] repeater[delay=2,facing=west,locked=false,powered=false] repeater[delay=2,facing=north,locked=false,powered=false] repeater[delay=2,facing=east,locked=false,powered=false] repeater[delay=3,facing=south,locked=false,powered=false] repeater[delay=3,facing=west,locked=false,powered=false] repeater[delay=3,facing=north,locked=false,powered=false] repeater[delay=3,facing=east,locked=false,powered=false] repeater[delay=4,facing=south,locked=false,powered=false] repeater[delay=4,facing=west,locked=false,powered=false] repeater[delay=4,facing=north,locked=false,powered=false] repeater[delay=4,facing=east,locked=false,powered=false]
94 powered_repeater repeater[delay=1,facing=south,locked=false,powered=true] repeater[delay=1,facing=west,locked=false,powered=true] repeater[delay=1,facing=north,locked=false,powered=true] repeater[delay=1,facing=east,locked=false,powered=true] repeater[delay=2,facing=south,locked=false,powered=true] repeater[delay=2,facing=west,locked=false,powered=true] repeater[delay=2,facing=north,locked=false,powered=true] repeater[delay=2,facing=east,locked=false,powered=true] repeater[delay=3,facing=south,locked=false,powered=true] repeater[delay=3,facing=west,locked=false,powered=true] repeater[delay=3,facing=north,locked=false,powered=true] repeater[delay=3,facing=east,locked=false,powered=true] repeater[delay=4,facing=south,locked=false,powered=true] repeater[delay=4,facing=west,locked=false,powered=true] repeater[delay=4,facing=north,locked=false,powered=true] repeater[delay=4,facing=east,locked=false,powered=true]
95 stained_glass white_stained_glass orange_stained_glass magenta_stained_glass light_blue_stained_glass yellow_stained_glass lime_stained_glass pink_stained_glass gray_stained_glass light_gray_stained_glass cyan_stained_glass purple_stained_glass blue_stained_glass brown_stained_glass green_stained_glass red_stained_glass black_stained_glass
96 trapdoor oak_trapdoor[half=bottom,facing=north,open=false,powered=false] oak_trapdoor[half=bottom,facing=south,open=false,powered=false] oak_trapdoor[half=bottom,facing=west,open=false,powered=false] oak_trapdoor[half=bottom,facing=east,open=false,powered=false] oak_trapdoor[half=bottom,facing=north,open=true,powered=true] oak_trapdoor[half=bottom,facing=south,open=true,powered=true] oak_trapdoor[half=bottom,facing=west,open=true,powered=true] oak_trapdoor[half=bottom,facing=east,open=true,powered=true] oak_trapdoor[half=top,facing=north,open=false,powered=false] oak_trapdoor[half=top,facing=south,open=false,powered=false] oak_trapdoor[half=top,facing=west,open=false,powered=false] oak_trapdoor[half=top,facing=east,open=false,powered=false] oak_trapdoor[half=top,facing=north,open=true,powered=true] oak_trapdoor[half=top,facing=south,open=true,powered=true] oak_trapdoor[half=top,facing=west,open=true,powered=true] oak_trapdoor[half=top,facing=east,open=true,powered=true]
97 monster_egg infested_stone infested_cobblestone infested_stone_bricks infested_mossy_stone_bricks infested_cracked_stone_bricks infested_chiseled_stone_bricks
98 stonebrick stone_bricks mossy_stone_bricks cracked_stone_bricks chiseled_stone_bricks
99 brown_mushroom_block brown_mushroom_block[north=false,east=false,south=false,west=false,up=false,down=false] brown_mushroom_block[north=true,east=false,south=false,west=true,up=true,down=false] brown_mushroom_block[north=true,east=false,south=false,west=false,up=true,down=false] brown_mushroom_block[north=true,east=true,south=false,west=false,up=true,down=false] brown_mushroom_block[north=false,east=false,south=false,west=true,up=true,down=false] brown_mushroom_block[north=false,east=false,south=false,west=false,up=true,down=false] brown_mushroom_block[north=false,east=true,south=false,west=false,up=true,down=false] brown_mushroom_block[north=false,east=false,south=true,west=true,up=true,down=false] brown_mushroom_block[north=false,east=false,south=true,west=false,up=true,down=false] brown_mushroom_block[north=false,east=true,south=true,west=false,up=true,down=false] mushroom_stem[north=true,east=true,south=true,west=true,up=false,down=false] - - - brown_mushroom_block[north=true,east=true,south=true,west=true,up=true,down=true] mushroom_stem[north=true,east=true,south=true,west=true,up=true,down=true]
100 red_mushroom_block red_mushroom_block[north=false,east=false,south=false,west=false,up=false,down=false] red_mushroom_block[north=true,east=false,south=false,west=true,up=true,down=false] red_mushroom_block[north=true,east=false,south=false,west=false,up=true,down=false] red_mushroom_block[north=true,east=true,south=false,west=false,up=true,down=false] red_mushroom_block[north=false,east=false,south=false,west=true,up=true,down=false] red_mushroom_block[north=false,east=false,south=false,west=false,up=true,down=false] red_mushroom_block[north=false,east=true,south=false,west=false,up=true,down=false] red_mushroom_block[north=false,east=false,south=true,west=true,up=true,down=false] red_mushroom_block[north=false,east=false,south=true,west=false,up=true,down=false] red_mushroom_block[north=false,east=true,south=true,west=false,up=true,down=false] mushroom_stem[north=true,east=true,south=true,west=true,up=false,down=false] - - - red_mushroom_block[north=true,east=true,south=true,west=true,up=true,down=true] mushroom_stem[north=true,east=true,south=true,west=true,up=true,down=true]
101 iron_bars iron_bars[east=false,south=false,north=false,west=false]
102 glass_pane glass_pane[east=false,south=false,north=false,west=false]
103 melon_block melon
104 pumpkin_stem pumpkin_stem[age=0] pumpkin_stem[age=1] pumpkin_stem[age=2] pumpkin_stem[age=3] pumpkin_stem[age=4] pumpkin_stem[age=5] pumpkin_stem[age=6] pumpkin_stem[age=7]
105 melon_stem melon_stem[age=0] melon_stem[age=1] melon_stem[age=2] melon_stem[age=3] melon_stem[age=4] melon_stem[age=5] melon_stem[age=6] melon_stem[age=7]
106 vine vine[east=false,south=false,north=false,west=false,up=false] vine[east=false,south=true,north=false,west=false,up=false] vine[east=false,south=false,north=false,west=true,up=false] vine[east=false,south=true,north=false,west=true,up=false] vine[east=false,south=false,north=true,west=false,up=false] vine[east=false,south=true,north=true,west=false,up=false] vine[east=false,south=false,north=true,west=true,up=false] vine[east=false,south=true,north=true,west=true,up=false] vine[east=true,south=false,north=false,west=false,up=false] vine[east=true,south=true,north=false,west=false,up=false] vine[east=true,south=false,north=false,west=true,up=false] vine[east=true,south=true,north=false,west=true,up=false] vine[east=true,south=false,north=true,west=false,up=false] vine[east=true,south=true,north=true,west=false,up=false] vine[east=true,south=false,north=true,west=true,up=false] vine[east=true,south=true,north=true,west=true,up=false]
107 fence_gate oak_fence_gate[in_wall=false,powered=false,facing=south,open=false] oak_fence_gate[in_wall=false,powered=false,facing=west,open=false] oak_fence_gate[in_wall=false,powered=false,facing=north,open=false] oak_fence_gate[in_wall=false,powered=false,facing=east,open=false] oak_fence_gate[in_wall=false,powered=false,facing=south,open=true] oak_fence_gate[in_wall=false,powered=false,facing=west,open=true] oak_fence_gate[in_wall=false,powered=false,facing=north,open=true] oak_fence_gate[in_wall=false,powered=false,facing=east,open=true] oak_fence_gate[in_wall=false,powered=true,facing=south,open=false] oak_fence_gate[in_wall=false,powered=true,facing=west,open=false] oak_fence_gate[in_wall=false,powered=true,facing=north,open=false] oak_fence_gate[in_wall=false,powered=true,facing=east,open=false] oak_fence_gate[in_wall=false,powered=true,facing=south,open=true] oak_fence_gate[in_wall=false,powered=true,facing=west,open=true] oak_fence_gate[in_wall=false,powered=true,facing=north,open=true] oak_fence_gate[in_wall=false,powered=true,facing=east,open=true]
108 brick_stairs brick_stairs[half=bottom,shape=straight,facing=east] brick_stairs[half=bottom,shape=straight,facing=west] brick_stairs[half=bottom,shape=straight,facing=south] brick_stairs[half=bottom,shape=straight,facing=north] brick_stairs[half=top,shape=straight,facing=east] brick_stairs[half=top,shape=straight,facing=west] brick_stairs[half=top,shape=straight,facing=south] brick_stairs[half=top,shape=straight,facing=north]
109 stone_brick_stairs stone_brick_stairs[half=bottom,shape=straight,facing=east] stone_brick_stairs[half=bottom,shape=straight,facing=west] stone_brick_stairs[half=bottom,shape=straight,facing=south] stone_brick_stairs[half=bottom,shape=straight,facing=north] stone_brick_stairs[half=top,shape=straight,facing=east] stone_brick_stairs[half=top,shape=straight,facing=west] stone_brick_stairs[half=top,shape=straight,facing=south] stone_brick_stairs[half=top,shape=straight,facing=north]
110 mycelium mycelium[snowy=false]
111 waterlily lily_pad
112 nether_brick nether_bricks
113 nether_brick_fence nether_brick_fence[east=false,south=false,north=false,west=false]
114 nether_brick_stairs nether_brick_stairs[half=bottom,shape=straight,facing=east] nether_brick_stairs[half=bottom,shape=straight,facing=west] nether_brick_stairs[half=bottom,shape=straight,facing=south] nether_brick_stairs[half=bottom,shape=straight,facing=north] nether_brick_stairs[half=top,shape=straight,facing=east] nether_brick_stairs[half=top,shape=straight,facing=west] nether_brick_stairs[half=top,shape=straight,facing=south] nether_brick_stairs[half=top,shape=straight,facing=north]
115 nether_wart nether_wart[age=0] nether_wart[age=1] nether_wart[age=2] nether_wart[age=3]
116 enchanting_table enchanting_table
117 brewing_stand brewing_stand[has_bottle_0=false,has_bottle_1=false,has_bottle_2=false] brewing_stand[has_bottle_0=true,has_bottle_1=false,has_bottle_2=false] brewing_stand[has_bottle_0=false,has_bottle_1=true,has_bottle_2=false] brewing_stand[has_bottle_0=true,has_bottle_1=true,has_bottle_2=false] brewing_stand[has_bottle_0=false,has_bottle_1=false,has_bottle_2=true] brewing_stand[has_bottle_0=true,has_bottle_1=false,has_bottle_2=true] brewing_stand[has_bottle_0=false,has_bottle_1=true,has_bottle_2=true] brewing_stand[has_bottle_0=true,has_bottle_1=true,has_bottle_2=true]
118 cauldron cauldron[level=0] cauldron[level=1] cauldron[level=2] cauldron[level=3]
119 end_portal end_portal
120 end_portal_frame end_portal_frame[eye=false,facing=south] end_portal_frame[eye=false,facing=west] end_portal_frame[eye=false,facing=north] end_portal_frame[eye=false,facing=east] end_portal_frame[eye=true,facing=south] end_portal_frame[eye=true,facing=west] end_portal_frame[eye=true,facing=north] end_portal_frame[eye=true,facing=east]
121 end_stone end_stone
122 dragon_egg dragon_egg
123 redstone_lamp redstone_lamp[lit=false]
124 lit_redstone_lamp redstone_lamp[lit=true]
125 double_wooden_slab oak_slab[type=double] spruce_slab[type=double] birch_slab[type=double] jungle_slab[type=double] acacia_slab[type=double] dark_oak_slab[type=double]
126 wooden_slab oak_slab[type=bottom] spruce_slab[type=bottom] birch_slab[type=bottom] jungle_slab[type=bottom] acacia_slab[type=bottom] dark_oak_slab[type=bottom] - - oak_slab[type=top] spruce_slab[type=top] birch_slab[type=top] jungle_slab[type=top] acacia_slab[type=top] dark_oak_slab[type=top]
127 cocoa cocoa[facing=south,age=0] cocoa[facing=west,age=0] cocoa[facing=north,age=0] cocoa[facing=east,age=0] cocoa[facing=south,age=1] cocoa[facing=west,age=1] cocoa[facing=north,age=1] cocoa[facing=east,age=1] cocoa[facing=south,age=2] cocoa[facing=west,age=2] cocoa[facing=north,age=2] cocoa[facing=east,age=2]
128 sandstone_stairs sandstone_stairs[half=bottom,shape=straight,facing=east] sandstone_stairs[half=bottom,shape=straight,facing=west] sandstone_stairs[half=bottom,shape=straight,facing=south] sandstone_stairs[half=bottom,shape=straight,facing=north] sandstone_stairs[half=top,shape=straight,facing=east] sandstone_stairs[half=top,shape=straight,facing=west] sandstone_stairs[half=top,shape=straight,facing=south] sandstone_stairs[half=top,shape=straight,facing=north]
129 emerald_ore emerald_ore
130 ender_chest - - ender_chest[facing=north] ender_chest[facing=south] ender_chest[facing=west] ender_chest[facing=east]
131 tripwire_hook tripwire_hook[powered=false,attached=false,facing=south] tripwire_hook[powered=false,attached=false,facing=west] tripwire_hook[powered=false,attached=false,facing=north] tripwire_hook[powered=false,attached=false,facing=east] tripwire_hook[powered=false,attached=true,facing=south] tripwire_hook[powered=false,attached=true,facing=west] tripwire_hook[powered=false,attached=true,facing=north] tripwire_hook[powered=false,attached=true,facing=east] tripwire_hook[powered=true,attached=false,facing=south] tripwire_hook[powered=true,attached=false,facing=west] tripwire_hook[powered=true,attached=false,facing=north] tripwire_hook[powered=true,attached=false,facing=east] tripwire_hook[powered=true,attached=true,facing=south] tripwire_hook[powered=true,attached=true,facing=west] tripwire_hook[powered=true,attached=true,facing=north] tripwire_hook[powered=true,attached=true,facing=east]
132 tripwire tripwire[disarmed=false,east=false,powered=false,south=false,north=false,west=false,attached=false] tripwire[disarmed=false,east=false,powered=true,south=false,north=false,west=false,attached=false] - - tripwire[disarmed=false,east=false,powered=false,south=false,north=false,west=false,attached=true] tripwire[disarmed=false,east=false,powered=true,south=false,north=false,west=false,attached=true] - - tripwire[disarmed=true,east=false,powered=false,south=false,north=false,west=false,attached=false] tripwire[disarmed=true,east=false,powered=true,south=false,north=false,west=false,attached=false] - - tripwire[disarmed=true,east=false,powered=false,south=false,north=false,west=false,attached=true] tripwire[disarmed=true,east=false,powered=true,south=false,north=false,west=false,attached=true]
133 emerald_block emerald_block
134 spruce_stairs spruce_stairs[half=bottom,shape=straight,facing=east] spruce_stairs[half=bottom,shape=straight,facing=west] spruce_stairs[half=bottom,shape=straight,facing=south] spruce_stairs[half=bottom,shape=straight,facing=north] spruce_stairs[half=top,shape=straight,facing=east] spruce_stairs[half=top,shape=straight,facing=west] spruce_stairs[half=top,shape=straight,facing=south] spruce_stairs[half=top,shape=straight,facing=north]
135 birch_stairs birch_stairs[half=bottom,shape=straight,facing=east] birch_stairs[half=bottom,shape=straight,facing=west] birch_stairs[half=bottom,shape=straight,facing=south] birch_stairs[half=bottom,shape=straight,facing=north] birch_stairs[half=top,shape=straight,facing=east] birch_stairs[half=top,shape=straight,facing=west] birch_stairs[half=top,shape=straight,facing=south] birch_stairs[half=top,shape=straight,facing=north]
136 jungle_stairs jungle_stairs[half=bottom,shape=straight,facing=east] jungle_stairs[half=bottom,shape=straight,facing=west] jungle_stairs[half=bottom,shape=straight,facing=south] jungle_stairs[half=bottom,shape=straight,facing=north] jungle_stairs[half=top,shape=straight,facing=east] jungle_stairs[half=top,shape=straight,facing=west] jungle_stairs[half=top,shape=straight,facing=south] jungle_stairs[half=top,shape=straight,facing=north]
137 command_block command_block[conditional=false,facing=down] command_block[conditional=false,facing=up] command_block[conditional=false,facing=north] command_block[conditional=false,facing=south] command_block[conditional=false,facing=west] command_block[conditional=false,facing=east] - - command_block[conditional=true,facing=down] command_block[conditional=true,facing=up] command_block[conditional=true,facing=north] command_block[conditional=true,facing=south] command_block[conditional=true,facing=west] command_block[conditional=true,facing=east]
138 beacon beacon
139 cobblestone_wall cobblestone_wall[east=false,south=false,north=false,west=false,up=false] mossy_cobblestone_wall[east=false,south=false,north=false,west=false,up=false]
140 flower_pot flower_pot potted_poppy potted_dandelion potted_oak_sapling potted_spruce_sapling potted_birch_sapling potted_jungle_sapling potted_red_mushroom potted_brown_mushroom potted_cactus potted_dead_bush potted_fern potted_acacia_sapling potted_dark_oak_sapling potted_blue_orchid potted_allium
141 carrots carrots[age=0] carrots[age=1] carrots[age=2] carrots[age=3] carrots[age=4] carrots[age=5] carrots[age=6] carrots[age=7]
142 potatoes potatoes[age=0] potatoes[age=1] potatoes[age=2] potatoes[age=3] potatoes[age=4] potatoes[age=5] potatoes[age=6] potatoes[age=7]
143 wooden_button oak_button[powered=false,facing=east,face=ceiling] oak_button[powered=false,facing=east,face=wall] oak_button[powered=false,facing=west,face=wall] oak_button[powered=false,facing=south,face=wall] oak_button[powered=false,facing=north,face=wall] oak_button[powered=false,facing=east,face=floor] - - oak_button[powered=true,facing=south,face=ceiling] oak_button[powered=true,facing=east,face=wall] oak_button[powered=true,facing=west,face=wall] oak_button[powered=true,facing=south,face=wall] oak_button[powered=true,facing=north,face=wall] oak_button[powered=true,facing=south,face=floor]
144 skull skeleton_skull[rotation=0] skeleton_skull[rotation=4] skeleton_wall_skull[facing=north] skeleton_wall_skull[facing=south] skeleton_wall_skull[facing=west] skeleton_wall_skull[facing=east] - - skeleton_skull[rotation=8] skeleton_skull[rotation=12] skeleton_wall_skull[facing=north] skeleton_wall_skull[facing=south] skeleton_wall_skull[facing=west] skeleton_wall_skull[facing=east]
145 anvil anvil[facing=south] anvil[facing=west] anvil[facing=north] anvil[facing=east] chipped_anvil[facing=south] chipped_anvil[facing=west] chipped_anvil[facing=north] chipped_anvil[facing=east] damaged_anvil[facing=south] damaged_anvil[facing=west] damaged_anvil[facing=north] damaged_anvil[facing=east]
146 trapped_chest - - trapped_chest[facing=north,type=single] trapped_chest[facing=south,type=single] trapped_chest[facing=west,type=single] trapped_chest[facing=east,type=single]
147 light_weighted_pressure_plate light_weighted_pressure_plate[power=0] light_weighted_pressure_plate[power=1] light_weighted_pressure_plate[power=2] light_weighted_pressure_plate[power=3] light_weighted_pressure_plate[power=4] light_weighted_pressure_plate[power=5] light_weighted_pressure_plate[power=6] light_weighted_pressure_plate[power=7] light_weighted_pressure_plate[power=8] light_weighted_pressure_plate[power=9] light_weighted_pressure_plate[power=10] light_weighted_pressure_plate[power=11] light_weighted_pressure_plate[power=12] light_weighted_pressure_plate[power=13] light_weighted_pressure_plate[power=14] light_weighted_pressure_plate[power=15]
148 heavy_weighted_pressure_plate heavy_weighted_pressure_plate[power=0] heavy_weighted_pressure_plate[power=1] heavy_weighted_pressure_plate[power=2] heavy_weighted_pressure_plate[power=3] heavy_weighted_pressure_plate[power=4] heavy_weighted_pressure_plate[power=5] heavy_weighted_pressure_plate[power=6] heavy_weighted_pressure_plate[power=7] heavy_weighted_pressure_plate[power=8] heavy_weighted_pressure_plate[power=9] heavy_weighted_pressure_plate[power=10] heavy_weighted_pressure_plate[power=11] heavy_weighted_pressure_plate[power=12] heavy_weighted_pressure_plate[power=13] heavy_weighted_pressure_plate[power=14] heavy_weighted_pressure_plate[power=15]
149 unpowered_comparator comparator[mode=compare,powered=false,facing=south] comparator[mode=compare,powered=false,facing=west] comparator[mode=compare,powered=false,facing=north] comparator[mode=compare,powered=false,facing=east] comparator[mode=subtract,powered=false,facing=south] comparator[mode=subtract,powered=false,facing=west] comparator[mode=subtract,powered=false,facing=north] comparator[mode=subtract,powered=false,facing=east] comparator[mode=compare,powered=false,facing=south] comparator[mode=compare,powered=false,facing=west] comparator[mode=compare,powered=false,facing=north] comparator[mode=compare,powered=false,facing=east] comparator[mode=subtract,powered=false,facing=south] comparator[mode=subtract,powered=false,facing=west] comparator[mode=subtract,powered=false,facing=north] comparator[mode=subtract,powered=false,facing=east]
150 powered_comparator comparator[mode=compare,powered=true,facing=south] comparator[mode=compare,powered=true,facing=west] comparator[mode=compare,powered=true,facing=north] comparator[mode=compare,powered=true,facing=east] comparator[mode=subtract,powered=true,facing=south] comparator[mode=subtract,powered=true,facing=west] comparator[mode=subtract,powered=true,facing=north] comparator[mode=subtract,powered=true,facing=east] comparator[mode=compare,powered=true,facing=south] comparator[mode=compare,powered=true,facing=west] comparator[mode=compare,powered=true,facing=north] comparator[mode=compare,powered=true,facing=east] comparator[mode=subtract,powered=true,facing=south] comparator[mode=subtract,powered=true,facing=west] comparator[mode=subtract,powered=true,facing=north] comparator[mode=subtract,powered=true,facing=east]
151 daylight_detector daylight_detector[inverted=false,power=0] daylight_detector[inverted=false,power=1] daylight_detector[inverted=false,power=2] daylight_detector[inverted=false,power=3] daylight_detector[inverted=false,power=4] daylight_detector[inverted=false,power=5] daylight_detector[inverted=false,power=6] daylight_detector[inverted=false,power=7] daylight_detector[inverted=false,power=8] daylight_detector[inverted=false,power=9] daylight_detector[inverted=false,power=10] daylight_detector[inverted=false,power=11] daylight_detector[inverted=false,power=12] daylight_detector[inverted=false,power=13] daylight_detector[inverted=false,power=14] daylight_detector[inverted=false,power=15]
152 redstone_block redstone_block
153 quartz_ore nether_quartz_ore
154 hopper hopper[facing=down,enabled=true] - hopper[facing=north,enabled=true] hopper[facing=south,enabled=true] hopper[facing=west,enabled=true] hopper[facing=east,enabled=true] - - hopper[facing=down,enabled=false] - hopper[facing=north,enabled=false] hopper[facing=south,enabled=false] hopper[facing=west,enabled=false] hopper[facing=east,enabled=false]
155 quartz_block quartz_block chiseled_quartz_block quartz_pillar[axis=y] quartz_pillar[axis=x] quartz_pillar[axis=z] - quartz_pillar[axis=x] - - - quartz_pillar[axis=z]
156 quartz_stairs quartz_stairs[half=bottom,shape=straight,facing=east] quartz_stairs[half=bottom,shape=straight,facing=west] quartz_stairs[half=bottom,shape=straight,facing=south] quartz_stairs[half=bottom,shape=straight,facing=north] quartz_stairs[half=top,shape=straight,facing=east] quartz_stairs[half=top,shape=straight,facing=west] quartz_stairs[half=top,shape=straight,facing=south] quartz_stairs[half=top,shape=straight,facing=north]
157 activator_rail activator_rail[shape=north_south,powered=false] activator_rail[shape=east_west,powered=false] activator_rail[shape=ascending_east,powered=false] activator_rail[shape=ascending_west,powered=false] activator_rail[shape=ascending_north,powered=false] activator_rail[shape=ascending_south,powered=false] - - activator_rail[shape=north_south,powered=true] activator_rail[shape=east_west,powered=true] activator_rail[shape=ascending_east,powered=true] activator_rail[shape=ascending_west,powered=true] activator_rail[shape=ascending_north,powered=true] activator_rail[shape=ascending_south,powered=true]
158 dropper dropper[triggered=false,facing=down] dropper[triggered=false,facing=up] dropper[triggered=false,facing=north] dropper[triggered=false,facing=south] dropper[triggered=false,facing=west] dropper[triggered=false,facing=east] - - dropper[triggered=true,facing=down] dropper[triggered=true,facing=up] dropper[triggered=true,facing=north] dropper[triggered=true,facing=south] dropper[triggered=true,facing=west] dropper[triggered=true,facing=east]
159 stained_hardened_clay white_terracotta orange_terracotta magenta_terracotta light_blue_terracotta yellow_terracotta lime_terracotta pink_terracotta gray_terracotta light_gray_terracotta cyan_terracotta purple_terracotta blue_terracotta brown_terracotta green_terracotta red_terracotta black_terracotta
160 stained_glass_pane white_stained_glass_pane[east=false,south=false,north=false,west=false] orange_stained_glass_pane[east=false,south=false,north=false,west=false] magenta_stained_glass_pane[east=false,south=false,north=false,west=false] light_blue_stained_glass_pane[east=false,south=false,north=false,west=false] yellow_stained_glass_pane[east=false,south=false,north=false,west=false] lime_stained_glass_pane[east=false,south=false,north=false,west=false] pink_stained_glass_pane[east=false,south=false,north=false,west=false] gray_stained_glass_pane[east=false,south=false,north=false,west=false] light_gray_stained_glass_pane[east=false,south=false,north=false,west=false] cyan_stained_glass_pane[east=false,south=false,north=false,west=false] purple_stained_glass_pane[east=false,south=false,north=false,west=false] blue_stained_glass_pane[east=false,south=false,north=false,west=false] brown_stained_glass_pane[east=false,south=false,north=false,west=false] green_stained_glass_pane[east=false,south=false,north=false,west=false] red_stained_glass_pane[east=false,south=false,north=false,west=false] black_stained_glass_pane[east=false,south=false,north=false,west=false]
161 leaves2 acacia_leaves[persistent=false,distance=1] dark_oak_leaves[persistent=false,distance=1] - - acacia_leaves[persistent=true,distance=1] dark_oak_leaves[persistent=true,distance=1] - - acacia_leaves[persistent=false,distance=1] dark_oak_leaves[persistent=false,distance=1] - - acacia_leaves[persistent=true,distance=1] dark_oak_leaves[persistent=true,distance=1]
162 log2 acacia_log[axis=y] dark_oak_log[axis=y] - - acacia_log[axis=x] dark_oak_log[axis=x] - - acacia_log[axis=z] dark_oak_log[axis=z] - - acacia_wood dark_oak_wood
163 acacia_stairs acacia_stairs[half=bottom,shape=straight,facing=east] acacia_stairs[half=bottom,shape=straight,facing=west] acacia_stairs[half=bottom,shape=straight,facing=south] acacia_stairs[half=bottom,shape=straight,facing=north] acacia_stairs[half=top,shape=straight,facing=east] acacia_stairs[half=top,shape=straight,facing=west] acacia_stairs[half=top,shape=straight,facing=south] acacia_stairs[half=top,shape=straight,facing=north]
164 dark_oak_stairs dark_oak_stairs[half=bottom,shape=straight,facing=east] dark_oak_stairs[half=bottom,shape=straight,facing=west] dark_oak_stairs[half=bottom,shape=straight,facing=south] dark_oak_stairs[half=bottom,shape=straight,facing=north] dark_oak_stairs[half=top,shape=straight,facing=east] dark_oak_stairs[half=top,shape=straight,facing=west] dark_oak_stairs[half=top,shape=straight,facing=south] dark_oak_stairs[half=top,shape=straight,facing=north]
165 slime slime_block
166 barrier barrier
167 iron_trapdoor iron_trapdoor[half=bottom,facing=north,open=false] iron_trapdoor[half=bottom,facing=south,open=false] iron_trapdoor[half=bottom,facing=west,open=false] iron_trapdoor[half=bottom,facing=east,open=false] iron_trapdoor[half=bottom,facing=north,open=true] iron_trapdoor[half=bottom,facing=south,open=true] iron_trapdoor[half=bottom,facing=west,open=true] iron_trapdoor[half=bottom,facing=east,open=true] iron_trapdoor[half=top,facing=north,open=false] iron_trapdoor[half=top,facing=south,open=false] iron_trapdoor[half=top,facing=west,open=false] iron_trapdoor[half=top,facing=east,open=false] iron_trapdoor[half=top,facing=north,open=true] iron_trapdoor[half=top,facing=south,open=true] iron_trapdoor[half=top,facing=west,open=true] iron_trapdoor[half=top,facing=east,open=true]
168 prismarine prismarine prismarine_bricks dark_prismarine
169 sea_lantern sea_lantern
170 hay_block hay_block[axis=y] - - - hay_block[axis=x] - - - hay_block[axis=z]
171 carpet white_carpet orange_carpet magenta_carpet light_blue_carpet yellow_carpet lime_carpet pink_carpet gray_carpet light_gray_carpet cyan_carpet purple_carpet blue_carpet brown_carpet green_carpet red_carpet black_carpet
172 hardened_clay terracotta
173 coal_block coal_block
174 packed_ice packed_ice
175 double_plant sunflower[half=lower] lilac[half=lower] tall_grass[half=lower] large_fern[half=lower] rose_bush[half=lower] peony[half=lower] - - sunflower[half=upper] lilac[half=upper] tall_grass[half=upper] large_fern[half=upper] rose_bush[half=upper] peony[half=upper]
176 standing_banner white_banner[rotation=0] white_banner[rotation=1] white_banner[rotation=2] white_banner[rotation=3] white_banner[rotation=4] white_banner[rotation=5] white_banner[rotation=6] white_banner[rotation=7] white_banner[rotation=8] white_banner[rotation=9] white_banner[rotation=10] white_banner[rotation=11] white_banner[rotation=12] white_banner[rotation=13] white_banner[rotation=14] white_banner[rotation=15]
177 wall_banner - - white_wall_banner[facing=north] white_wall_banner[facing=south] white_wall_banner[facing=west] white_wall_banner[facing=east]
178 daylight_detector_inverted daylight_detector[inverted=true,power=0] daylight_detector[inverted=true,power=1] daylight_detector[inverted=true,power=2] daylight_detector[inverted=true,power=3] daylight_detector[inverted=true,power=4] daylight_detector[inverted=true,power=5] daylight_detector[inverted=true,power=6] daylight_detector[inverted=true,power=7] daylight_detector[inverted=true,power=8] daylight_detector[inverted=true,power=9] daylight_detector[inverted=true,power=10] daylight_detector[inverted=true,power=11] daylight_detector[inverted=true,power=12] daylight_detector[inverted=true,power=13] daylight_detector[inverted=true,power=14] daylight_detector[inverted=true,power=15]
179 red_sandstone red_sandstone chiseled_red_sandstone cut_red_sandstone
180 red_sandstone_stairs red_sandstone_stairs[half=bottom,shape=straight,facing=east] red_sandstone_stairs[half=bottom,shape=straight,facing=west] red_sandstone_stairs[half=bottom,shape=straight,facing=south] red_sandstone_stairs[half=bottom,shape=straight,facing=north] red_sandstone_stairs[half=top,shape=straight,facing=east] red_sandstone_stairs[half=top,shape=straight,facing=west] red_sandstone_stairs[half=top,shape=straight,facing=south] red_sandstone_stairs[half=top,shape=straight,facing=north]
181 double_stone_slab2 red_sandstone_slab[type=double] - - - - - - - smooth_red_sandstone
182 stone_slab2 red_sandstone_slab[type=bottom] - - - - - - - red_sandstone_slab[type=top]
183 spruce_fence_gate spruce_fence_gate[in_wall=false,powered=false,facing=south,open=false] spruce_fence_gate[in_wall=false,powered=false,facing=west,open=false] spruce_fence_gate[in_wall=false,powered=false,facing=north,open=false] spruce_fence_gate[in_wall=false,powered=false,facing=east,open=false] spruce_fence_gate[in_wall=false,powered=false,facing=south,open=true] spruce_fence_gate[in_wall=false,powered=false,facing=west,open=true] spruce_fence_gate[in_wall=false,powered=false,facing=north,open=true] spruce_fence_gate[in_wall=false,powered=false,facing=east,open=true] spruce_fence_gate[in_wall=false,powered=true,facing=south,open=false] spruce_fence_gate[in_wall=false,powered=true,facing=west,open=false] spruce_fence_gate[in_wall=false,powered=true,facing=north,open=false] spruce_fence_gate[in_wall=false,powered=true,facing=east,open=false] spruce_fence_gate[in_wall=false,powered=true,facing=south,open=true] spruce_fence_gate[in_wall=false,powered=true,facing=west,open=true] spruce_fence_gate[in_wall=false,powered=true,facing=north,open=true] spruce_fence_gate[in_wall=false,powered=true,facing=east,open=true]
184 birch_fence_gate birch_fence_gate[in_wall=false,powered=false,facing=south,open=false] birch_fence_gate[in_wall=false,powered=false,facing=west,open=false] birch_fence_gate[in_wall=false,powered=false,facing=north,open=false] birch_fence_gate[in_wall=false,powered=false,facing=east,open=false] birch_fence_gate[in_wall=false,powered=false,facing=south,open=true] birch_fence_gate[in_wall=false,powered=false,facing=west,open=true] birch_fence_gate[in_wall=false,powered=false,facing=north,open=true] birch_fence_gate[in_wall=false,powered=false,facing=east,open=true] birch_fence_gate[in_wall=false,powered=true,facing=south,open=false] birch_fence_gate[in_wall=false,powered=true,facing=west,open=false] birch_fence_gate[in_wall=false,powered=true,facing=north,open=false] birch_fence_gate[in_wall=false,powered=true,facing=east,open=false] birch_fence_gate[in_wall=false,powered=true,facing=south,open=true] birch_fence_gate[in_wall=false,powered=true,facing=west,open=true] birch_fence_gate[in_wall=false,powered=true,facing=north,open=true] birch_fence_gate[in_wall=false,powered=true,facing=east,open=true]
185 jungle_fence_gate jungle_fence_gate[in_wall=false,powered=false,facing=south,open=false] jungle_fence_gate[in_wall=false,powered=false,facing=west,open=false] jungle_fence_gate[in_wall=false,powered=false,facing=north,open=false] jungle_fence_gate[in_wall=false,powered=false,facing=east,open=false] jungle_fence_gate[in_wall=false,powered=false,facing=south,open=true] jungle_fence_gate[in_wall=false,powered=false,facing=west,open=true] jungle_fence_gate[in_wall=false,powered=false,facing=north,open=true] jungle_fence_gate[in_wall=false,powered=false,facing=east,open=true] jungle_fence_gate[in_wall=false,powered=true,facing=south,open=false] jungle_fence_gate[in_wall=false,powered=true,facing=west,open=false] jungle_fence_gate[in_wall=false,powered=true,facing=north,open=false] jungle_fence_gate[in_wall=false,powered=true,facing=east,open=false] jungle_fence_gate[in_wall=false,powered=true,facing=south,open=true] jungle_fence_gate[in_wall=false,powered=true,facing=west,open=true] jungle_fence_gate[in_wall=false,powered=true,facing=north,open=true] jungle_fence_gate[in_wall=false,powered=true,facing=east,open=true]
186 dark_oak_fence_gate dark_oak_fence_gate[in_wall=false,powered=false,facing=south,open=false] dark_oak_fence_gate[in_wall=false,powered=false,facing=west,open=false] dark_oak_fence_gate[in_wall=false,powered=false,facing=north,open=false] dark_oak_fence_gate[in_wall=false,powered=false,facing=east,open=false] dark_oak_fence_gate[in_wall=false,powered=false,facing=south,open=true] dark_oak_fence_gate[in_wall=false,powered=false,facing=west,open=true] dark_oak_fence_gate[in_wall=false,powered=false,facing=north,open=true] dark_oak_fence_gate[in_wall=false,powered=false,facing=east,open=true] dark_oak_fence_gate[in_wall=false,powered=true,facing=south,open=false] dark_oak_fence_gate[in_wall=false,powered=true,facing=west,open=false] dark_oak_fence_gate[in_wall=false,powered=true,facing=north,open=false] dark_oak_fence_gate[in_wall=false,powered=true,facing=east,open=false] dark_oak_fence_gate[in_wall=false,powered=true,facing=south,open=true] dark_oak_fence_gate[in_wall=false,powered=true,facing=west,open=true] dark_oak_fence_gate[in_wall=false,powered=true,facing=north,open=true] dark_oak_fence_gate[in_wall=false,powered=true,facing=east,open=true]
187 acacia_fence_gate acacia_fence_gate[in_wall=false,powered=false,facing=south,open=false] acacia_fence_gate[in_wall=false,powered=false,facing=west,open=false] acacia_fence_gate[in_wall=false,powered=false,facing=north,open=false] acacia_fence_gate[in_wall=false,powered=false,facing=east,open=false] acacia_fence_gate[in_wall=false,powered=false,facing=south,open=true] acacia_fence_gate[in_wall=false,powered=false,facing=west,open=true] acacia_fence_gate[in_wall=false,powered=false,facing=north,open=true] acacia_fence_gate[in_wall=false,powered=false,facing=east,open=true] acacia_fence_gate[in_wall=false,powered=true,facing=south,open=false] acacia_fence_gate[in_wall=false,powered=true,facing=west,open=false] acacia_fence_gate[in_wall=false,powered=true,facing=north,open=false] acacia_fence_gate[in_wall=false,powered=true,facing=east,open=false] acacia_fence_gate[in_wall=false,powered=true,facing=south,open=true] acacia_fence_gate[in_wall=false,powered=true,facing=west,open=true] acacia_fence_gate[in_wall=false,powered=true,facing=north,open=true] acacia_fence_gate[in_wall=false,powered=true,facing=east,open=true]
188 spruce_fence spruce_fence[east=false,south=false,north=false,west=false]
189 birch_fence birch_fence[east=false,south=false,north=false,west=false]
190 jungle_fence jungle_fence[east=false,south=false,north=false,west=false]
191 dark_oak_fence dark_oak_fence[east=false,south=false,north=false,west=false]
192 acacia_fence acacia_fence[east=false,south=false,north=false,west=false]
193 spruce_door spruce_door[hinge=right,half=lower,powered=false,facing=east,open=false] spruce_door[hinge=right,half=lower,powered=false,facing=south,open=false] spruce_door[hinge=right,half=lower,powered=false,facing=west,open=false] spruce_door[hinge=right,half=lower,powered=false,facing=north,open=false] spruce_door[hinge=right,half=lower,powered=false,facing=east,open=true] spruce_door[hinge=right,half=lower,powered=false,facing=south,open=true] spruce_door[hinge=right,half=lower,powered=false,facing=west,open=true] spruce_door[hinge=right,half=lower,powered=false,facing=north,open=true] spruce_door[hinge=left,half=upper,powered=false,facing=east,open=false] spruce_door[hinge=right,half=upper,powered=false,facing=east,open=false] spruce_door[hinge=left,half=upper,powered=true,facing=east,open=false] spruce_door[hinge=right,half=upper,powered=true,facing=east,open=false]
194 birch_door birch_door[hinge=right,half=lower,powered=false,facing=east,open=false] birch_door[hinge=right,half=lower,powered=false,facing=south,open=false] birch_door[hinge=right,half=lower,powered=false,facing=west,open=false] birch_door[hinge=right,half=lower,powered=false,facing=north,open=false] birch_door[hinge=right,half=lower,powered=false,facing=east,open=true] birch_door[hinge=right,half=lower,powered=false,facing=south,open=true] birch_door[hinge=right,half=lower,powered=false,facing=west,open=true] birch_door[hinge=right,half=lower,powered=false,facing=north,open=true] birch_door[hinge=left,half=upper,powered=false,facing=east,open=false] birch_door[hinge=right,half=upper,powered=false,facing=east,open=false] birch_door[hinge=left,half=upper,powered=true,facing=east,open=false] birch_door[hinge=right,half=upper,powered=true,facing=east,open=false]
195 jungle_door jungle_door[hinge=right,half=lower,powered=false,facing=east,open=false] jungle_door[hinge=right,half=lower,powered=false,facing=south,open=false] jungle_door[hinge=right,half=lower,powered=false,facing=west,open=false] jungle_door[hinge=right,half=lower,powered=false,facing=north,open=false] jungle_door[hinge=right,half=lower,powered=false,facing=east,open=true] jungle_door[hinge=right,half=lower,powered=false,facing=south,open=true] jungle_door[hinge=right,half=lower,powered=false,facing=west,open=true] jungle_door[hinge=right,half=lower,powered=false,facing=north,open=true] jungle_door[hinge=left,half=upper,powered=false,facing=east,open=false] jungle_door[hinge=right,half=upper,powered=false,facing=east,open=false] jungle_door[hinge=left,half=upper,powered=true,facing=east,open=false] jungle_door[hinge=right,half=upper,powered=true,facing=east,open=false]
196 acacia_door acacia_door[hinge=right,half=lower,powered=false,facing=east,open=false] acacia_door[hinge=right,half=lower,powered=false,facing=south,open=false] acacia_door[hinge=right,half=lower,powered=false,facing=west,open=false] acacia_door[hinge=right,half=lower,powered=false,facing=north,open=false] acacia_door[hinge=right,half=lower,powered=false,facing=east,open=true] acacia_door[hinge=right,half=lower,powered=false,facing=south,open=true] acacia_door[hinge=right,half=lower,powered=false,facing=west,open=true] acacia_door[hinge=right,half=lower,powered=false,facing=north,open=true] acacia_door[hinge=left,half=upper,powered=false,facing=east,open=false] acacia_door[hinge=right,half=upper,powered=false,facing=east,open=false] acacia_door[hinge=left,half=upper,powered=true,facing=east,open=false] acacia_door[hinge=right,half=upper,powered=true,facing=east,open=false]
197 dark_oak_door dark_oak_door[hinge=right,half=lower,powered=false,facing=east,open=false] dark_oak_door[hinge=right,half=lower,powered=false,facing=south,open=false] dark_oak_door[hinge=right,half=lower,powered=false,facing=west,open=false] dark_oak_door[hinge=right,half=lower,powered=false,facing=north,open=false] dark_oak_door[hinge=right,half=lower,powered=false,facing=east,open=true] dark_oak_door[hinge=right,half=lower,powered=false,facing=south,open=true] dark_oak_door[hinge=right,half=lower,powered=false,facing=west,open=true] dark_oak_door[hinge=right,half=lower,powered=false,facing=north,open=true] dark_oak_door[hinge=left,half=upper,powered=false,facing=east,open=false] dark_oak_door[hinge=right,half=upper,powered=false,facing=east,open=false] dark_oak_door[hinge=left,half=upper,powered=true,facing=east,open=false] dark_oak_door[hinge=right,half=upper,powered=true,facing=east,open=false]
198 end_rod end_rod[facing=down] end_rod[facing=up] end_rod[facing=north] end_rod[facing=south] end_rod[facing=west] end_rod[facing=east]
199 chorus_plant chorus_plant[east=false,south=false,north=false,west=false,up=false,down=false]
200 chorus_flower chorus_flower[age=0] chorus_flower[age=1] chorus_flower[age=2] chorus_flower[age=3] chorus_flower[age=4] chorus_flower[age=5]
201 purpur_block purpur_block
202 purpur_pillar purpur_pillar[axis=y] - - - purpur_pillar[axis=x] - - - purpur_pillar[axis=z]
203 purpur_stairs purpur_stairs[half=bottom,shape=straight,facing=east] purpur_stairs[half=bottom,shape=straight,facing=west] purpur_stairs[half=bottom,shape=straight,facing=south] purpur_stairs[half=bottom,shape=straight,facing=north] purpur_stairs[half=top,shape=straight,facing=east] purpur_stairs[half=top,shape=straight,facing=west] purpur_stairs[half=top,shape=straight,facing=south] purpur_stairs[half=top,shape=straight,facing=north]
204 purpur_double_slab purpur_slab[type=double]
205 purpur_slab purpur_slab[type=bottom] - - - - - - - purpur_slab[type=top]
206 end_bricks end_stone_bricks
207 beetroots beetroots[age=0] beetroots[age=1] beetroots[age=2] beetroots[age=3]
208 grass_path grass_path
209 end_gateway end_gateway
210 repeating_command_block repeating_command_block[conditional=false,facing=down] repeating_command_block[conditional=false,facing=up] repeating_command_block[conditional=false,facing=north] repeating_command_block[conditional=false,facing=south] repeating_command_block[conditional=false,facing=west] repeating_command_block[conditional=false,facing=east] - - repeating_command_block[conditional=true,facing=down] repeating_command_block[conditional=true,facing=up] repeating_command_block[conditional=true,facing=north] repeating_command_block[conditional=true,facing=south] repeating_command_block[conditional=true,facing=west] repeating_command_block[conditional=true,facing=east]
211 chain_command_block chain_command_block[conditional=false,facing=down] chain_command_block[conditional=false,facing=up] chain_command_block[conditional=false,facing=north] chain_command_block[conditional=false,facing=south] chain_command_block[conditional=false,facing=west] chain_command_block[conditional=false,facing=east] - - chain_command_block[conditional=true,facing=down] chain_command_block[conditional=true,facing=up] chain_command_block[conditional=true,facing=north] chain_command_block[conditional=true,facing=south] chain_command_block[conditional=true,facing=west] chain_command_block[conditional=true,facing=east]
212 frosted_ice frosted_ice[age=0] frosted_ice[age=1] frosted_ice[age=2] frosted_ice[age=3]
213 magma magma_block
214 nether_wart_block nether_wart_block
215 red_nether_brick red_nether_bricks
216 bone_block bone_block[axis=y] - - - bone_block[axis=x] - - - bone_block[axis=z]
217 structure_void structure_void
218 observer observer[powered=false,facing=down] observer[powered=false,facing=up] observer[powered=false,facing=north] observer[powered=false,facing=south] observer[powered=false,facing=west] observer[powered=false,facing=east] - - observer[powered=true,facing=down] observer[powered=true,facing=up] observer[powered=true,facing=north] observer[powered=true,facing=south] observer[powered=true,facing=west] observer[powered=true,facing=east]
219 white_shulker_box white_shulker_box[facing=down] white_shulker_box[facing=up] white_shulker_box[facing=north] white_shulker_box[facing=south] white_shulker_box[facing=west] white_shulker_box[facing=east]
220 orange_shulker_box orange_shulker_box[facing=down] orange_shulker_box[facing=up] orange_shulker_box[facing=north] orange_shulker_box[facing=south] orange_shulker_box[facing=west] orange_shulker_box[facing=east]
221 magenta_shulker_box magenta_shulker_box[facing=down] magenta_shulker_box[facing=up] magenta_shulker_box[facing=north] magenta_shulker_box[facing=south] magenta_shulker_box[facing=west] magenta_shulker_box[facing=east]
222 light_blue_shulker_box light_blue_shulker_box[facing=down] light_blue_shulker_box[facing=up] light_blue_shulker_box[facing=north] light_blue_shulker_box[facing=south] light_blue_shulker_box[facing=west] light_blue_shulker_box[facing=east]
223 yellow_shulker_box yellow_shulker_box[facing=down] yellow_shulker_box[facing=up] yellow_shulker_box[facing=north] yellow_shulker_box[facing=south] yellow_shulker_box[facing=west] yellow_shulker_box[facing=east]
224 lime_shulker_box lime_shulker_box[facing=down] lime_shulker_box[facing=up] lime_shulker_box[facing=north] lime_shulker_box[facing=south] lime_shulker_box[facing=west] lime_shulker_box[facing=east]
225 pink_shulker_box pink_shulker_box[facing=down] pink_shulker_box[facing=up] pink_shulker_box[facing=north] pink_shulker_box[facing=south] pink_shulker_box[facing=west] pink_shulker_box[facing=east]
226 gray_shulker_box gray_shulker_box[facing=down] gray_shulker_box[facing=up] gray_shulker_box[facing=north] gray_shulker_box[facing=south] gray_shulker_box[facing=west] gray_shulker_box[facing=east]
227 light_gray_shulker_box light_gray_shulker_box[facing=down] light_gray_shulker_box[facing=up] light_gray_shulker_box[facing=north] light_gray_shulker_box[facing=south] light_gray_shulker_box[facing=west] light_gray_shulker_box[facing=east]
228 cyan_shulker_box cyan_shulker_box[facing=down] cyan_shulker_box[facing=up] cyan_shulker_box[facing=north] cyan_shulker_box[facing=south] cyan_shulker_box[facing=west] cyan_shulker_box[facing=east]
229 purple_shulker_box purple_shulker_box[facing=down] purple_shulker_box[facing=up] purple_shulker_box[facing=north] purple_shulker_box[facing=south] purple_shulker_box[facing=west] purple_shulker_box[facing=east]
230 blue_shulker_box blue_shulker_box[facing=down] blue_shulker_box[facing=up] blue_shulker_box[facing=north] blue_shulker_box[facing=south] blue_shulker_box[facing=west] blue_shulker_box[facing=east]
231 brown_shulker_box brown_shulker_box[facing=down] brown_shulker_box[facing=up] brown_shulker_box[facing=north] brown_shulker_box[facing=south] brown_shulker_box[facing=west] brown_shulker_box[facing=east]
232 green_shulker_box green_shulker_box[facing=down] green_shulker_box[facing=up] green_shulker_box[facing=north] green_shulker_box[facing=south] green_shulker_box[facing=west] green_shulker_box[facing=east]
233 red_shulker_box red_shulker_box[facing=down] red_shulker_box[facing=up] red_shulker_box[facing=north] red_shulker_box[facing=south] red_shulker_box[facing=west] red_shulker_box[facing=east]
234 black_shulker_box black_shulker_box[facing=down] black_shulker_box[facing=up] black_shulker_box[facing=north] black_shulker_box[facing=south] black_shulker_box[facing=west] black_shulker_box[facing=east]
235 white_glazed_terracotta white_glazed_terracotta[facing=south] white_glazed_terracotta[facing=west] white_glazed_terracotta[facing=north] white_glazed_terracotta[facing=east]
236 orange_glazed_terracotta orange_glazed_terracotta[facing=south] orange_glazed_terracotta[facing=west] orange_glazed_terracotta[facing=north] orange_glazed_terracotta[facing=east]
237 magenta_glazed_terracotta magenta_glazed_terracotta[facing=south] magenta_glazed_terracotta[facing=west] magenta_glazed_terracotta[facing=north] magenta_glazed_terracotta[facing=east]
238 light_blue_glazed_terracotta light_blue_glazed_terracotta[facing=south] light_blue_glazed_terracotta[facing=west] light_blue_glazed_terracotta[facing=north] light_blue_glazed_terracotta[facing=east]
239 yellow_glazed_terracotta yellow_glazed_terracotta[facing=south] yellow_glazed_terracotta[facing=west] yellow_glazed_terracotta[facing=north] yellow_glazed_terracotta[facing=east]
240 lime_glazed_terracotta lime_glazed_terracotta[facing=south] lime_glazed_terracotta[facing=west] lime_glazed_terracotta[facing=north] lime_glazed_terracotta[facing=east]
241 pink_glazed_terracotta pink_glazed_terracotta[facing=south] pink_glazed_terracotta[facing=west] pink_glazed_terracotta[facing=north] pink_glazed_terracotta[facing=east]
242 gray_glazed_terracotta gray_glazed_terracotta[facing=south] gray_glazed_terracotta[facing=west] gray_glazed_terracotta[facing=north] gray_glazed_terracotta[facing=east]
243 light_gray_glazed_terracotta light_gray_glazed_terracotta[facing=south] light_gray_glazed_terracotta[facing=west] light_gray_glazed_terracotta[facing=north] light_gray_glazed_terracotta[facing=east]
244 cyan_glazed_terracotta cyan_glazed_terracotta[facing=south] cyan_glazed_terracotta[facing=west] cyan_glazed_terracotta[facing=north] cyan_glazed_terracotta[facing=east]
245 purple_glazed_terracotta purple_glazed_terracotta[facing=south] purple_glazed_terracotta[facing=west] purple_glazed_terracotta[facing=north] purple_glazed_terracotta[facing=east]
246 blue_glazed_terracotta blue_glazed_terracotta[facing=south] blue_glazed_terracotta[facing=west] blue_glazed_terracotta[facing=north] blue_glazed_terracotta[facing=east]
247 brown_glazed_terracotta brown_glazed_terracotta[facing=south] brown_glazed_terracotta[facing=west] brown_glazed_terracotta[facing=north] brown_glazed_terracotta[facing=east]
248 green_glazed_terracotta green_glazed_terracotta[facing=south] green_glazed_terracotta[facing=west] green_glazed_terracotta[facing=north] green_glazed_terracotta[facing=east]
249 red_glazed_terracotta red_glazed_terracotta[facing=south] red_glazed_terracotta[facing=west] red_glazed_terracotta[facing=north] red_glazed_terracotta[facing=east]
250 black_glazed_terracotta black_glazed_terracotta[facing=south] black_glazed_terracotta[facing=west] black_glazed_terracotta[facing=north] black_glazed_terracotta[facing=east]
251 concrete white_concrete orange_concrete magenta_concrete light_blue_concrete yellow_concrete lime_concrete pink_concrete gray_concrete light_gray_concrete cyan_concrete purple_concrete blue_concrete brown_concrete green_concrete red_concrete black_concrete
252 concrete_powder white_concrete_powder orange_concrete_powder magenta_concrete_powder light_blue_concrete_powder yellow_concrete_powder lime_concrete_powder pink_concrete_powder gray_concrete_powder light_gray_concrete_powder cyan_concrete_powder purple_concrete_powder blue_concrete_powder brown_concrete_powder green_concrete_powder red_concrete_powder black_concrete_powder
255 structure_block structure_block[mode=save] structure_block[mode=load] structure_block[mode=corner] structure_block[mode=data]`;

/** Name, temperature, downfall, and number before 1.18. */
export const BIOMES: string = `ocean 0.5 0.5 0
plains 0.8 0.4 1
desert 2 0 2
mountains 0.2 0.3 3
forest 0.7 0.8 4
taiga 0.25 0.8 5
swamp 0.8 0.9 6
river 0.5 0.5 7
nether_wastes 2 0 8
the_end 0.5 0.5 9
frozen_ocean 0 0.5 10
frozen_river 0 0.5 11
snowy_tundra 0 0.5 12
snowy_mountains 0 0.5 13
mushroom_fields 0.9 1 14
mushroom_field_shore 0.9 1 15
beach 0.8 0.4 16
desert_hills 2 0 17
wooded_hills 0.7 0.8 18
taiga_hills 0.25 0.8 19
mountain_edge 0.2 0.3 20
jungle 0.95 0.9 21
jungle_hills 0.95 0.9 22
jungle_edge 0.95 0.8 23
deep_ocean 0.5 0.5 24
stone_shore 0.2 0.3 25
snowy_beach 0.05 0.3 26
birch_forest 0.6 0.6 27
birch_forest_hills 0.6 0.6 28
dark_forest 0.7 0.8 29
snowy_taiga -0.5 0.4 30
snowy_taiga_hills -0.5 0.4 31
giant_tree_taiga 0.3 0.8 32
giant_tree_taiga_hills 0.3 0.8 33
wooded_mountains 0.2 0.3 34
savanna 2 0 35
savanna_plateau 2 0 36
badlands 2 0 37
wooded_badlands_plateau 2 0 38
badlands_plateau 2 0 39
small_end_islands 0.5 0.5 40
end_midlands 0.5 0.5 41
end_highlands 0.5 0.5 42
end_barrens 0.5 0.5 43
warm_ocean 0.5 0.5 44
lukewarm_ocean 0.5 0.5 45
cold_ocean 0.5 0.5 46
deep_warm_ocean 0.5 0.5 47
deep_lukewarm_ocean 0.5 0.5 48
deep_cold_ocean 0.5 0.5 49
deep_frozen_ocean 0.5 0.5 50
the_void 0.5 0.5 127
sunflower_plains 0.8 0.4 129
desert_lakes 2 0 130
gravelly_mountains 0.2 0.3 131
flower_forest 0.7 0.8 132
taiga_mountains 0.25 0.8 133
swamp_hills 0.8 0.9 134
ice_spikes 0 0.5 140
modified_jungle 0.95 0.9 149
modified_jungle_edge 0.95 0.8 151
tall_birch_forest 0.6 0.6 155
tall_birch_hills 0.6 0.6 156
dark_forest_hills 0.7 0.8 157
snowy_taiga_mountains -0.5 0.4 158
giant_spruce_taiga 0.25 0.8 160
giant_spruce_taiga_hills 0.25 0.8 161
modified_gravelly_mountains 0.2 0.3 162
shattered_savanna 1.1 0 163
shattered_savanna_plateau 1 0 164
eroded_badlands 2 0 165
modified_wooded_badlands_plateau 2 0 166
modified_badlands_plateau 2 0 167
bamboo_jungle 0.95 0.9 168
bamboo_jungle_hills 0.95 0.9 169
soul_sand_valley 2 0 170
crimson_forest 2 0 171
warped_forest 2 0 172
basalt_deltas 2 0 173
dripstone_caves 0.8 0.4 174
lush_caves 0.5 0.5 175
cherry_grove 0.5 0.8 -
deep_dark 0.8 0.4 -
frozen_peaks -0.7 0.9 -
grove -0.2 0.8 -
jagged_peaks -0.7 0.9 -
mangrove_swamp 0.8 0.9 -
meadow 0.5 0.8 -
old_growth_birch_forest 0.6 0.6 -
old_growth_pine_taiga 0.3 0.8 -
old_growth_spruce_taiga 0.25 0.8 -
pale_garden 0.7 0.8 -
snowy_plains 0 0.5 -
snowy_slopes -0.3 0.9 -
sparse_jungle 0.95 0.8 -
stony_peaks 1 0.3 -
stony_shore 0.2 0.3 -
windswept_forest 0.2 0.3 -
windswept_gravelly_hills 0.2 0.3 -
windswept_hills 0.2 0.3 -
windswept_savanna 2 0 -
wooded_badlands 2 0 -`;
