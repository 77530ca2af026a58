// Made by `npm run bedrock-tables`, from PrismarineJS's minecraft-data (MIT) and PocketMine's BedrockBlockUpgradeSchema
// (CC0). Change that script, not this file.

/** A Java property or the name, the Bedrock properties that decide it, and its value for each of theirs. */
export const TERMS: string = `axis pillar_axis x=x y=y z=z
stage age_bit 0=0 1=1
age propagule_stage 0=0 1=1 2=2 3=3 4=4
hanging hanging 1=true 0=false
name  =water
level liquid_depth 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15
name  =lava
dusted brushed_progress 0=0 1=1 2=2 3=3
persistent persistent_bit 1=true 0=false
name  =flowering_azalea_leaves
facing facing_direction 2=north 5=east 3=south 4=west 1=up 0=down
triggered triggered_bit 1=true 0=false
name  =note_block
name  =red_bed
facing direction 2=north 0=south 1=west 3=east
occupied occupied_bit 1=true 0=false
part head_piece_bit 1=head 0=foot
name  =powered_rail
powered rail_data_bit 1=true 0=false
shape rail_direction 0=north_south 1=east_west 2=ascending_east 3=ascending_west 4=ascending_north 5=ascending_south
facing facing_direction 3=north 4=east 2=south 5=west 1=up 0=down
name  =cobweb
name  =dead_bush
name sea_grass_type default=seagrass double_top=tall_seagrass double_bot=tall_seagrass
half sea_grass_type double_top=upper double_bot=lower
name  =piston_head
type  =sticky
name  =moving_piston
name  =bricks
unstable explode_bit 1=true 0=false
slot_0_occupied books_stored 63=true 31=true 47=true 15=true 55=true 23=true 39=true 7=true 59=true 27=true 43=true 11=true 51=true 19=true 35=true 3=true 61=true 29=true 45=true 13=true 53=true 21=true 37=true 5=true 57=true 25=true 41=true 9=true 49=true 17=true 33=true 1=true 62=false 30=false 46=false 14=false 54=false 22=false 38=false 6=false 58=false 26=false 42=false 10=false 50=false 18=false 34=false 2=false 60=false 28=false 44=false 12=false 52=false 20=false 36=false 4=false 56=false 24=false 40=false 8=false 48=false 16=false 32=false 0=false
slot_1_occupied books_stored 63=true 31=true 47=true 15=true 55=true 23=true 39=true 7=true 59=true 27=true 43=true 11=true 51=true 19=true 35=true 3=true 61=false 29=false 45=false 13=false 53=false 21=false 37=false 5=false 57=false 25=false 41=false 9=false 49=false 17=false 33=false 1=false 62=true 30=true 46=true 14=true 54=true 22=true 38=true 6=true 58=true 26=true 42=true 10=true 50=true 18=true 34=true 2=true 60=false 28=false 44=false 12=false 52=false 20=false 36=false 4=false 56=false 24=false 40=false 8=false 48=false 16=false 32=false 0=false
slot_2_occupied books_stored 63=true 31=true 47=true 15=true 55=true 23=true 39=true 7=true 59=false 27=false 43=false 11=false 51=false 19=false 35=false 3=false 61=true 29=true 45=true 13=true 53=true 21=true 37=true 5=true 57=false 25=false 41=false 9=false 49=false 17=false 33=false 1=false 62=true 30=true 46=true 14=true 54=true 22=true 38=true 6=true 58=false 26=false 42=false 10=false 50=false 18=false 34=false 2=false 60=true 28=true 44=true 12=true 52=true 20=true 36=true 4=true 56=false 24=false 40=false 8=false 48=false 16=false 32=false 0=false
slot_3_occupied books_stored 63=true 31=true 47=true 15=true 55=false 23=false 39=false 7=false 59=true 27=true 43=true 11=true 51=false 19=false 35=false 3=false 61=true 29=true 45=true 13=true 53=false 21=false 37=false 5=false 57=true 25=true 41=true 9=true 49=false 17=false 33=false 1=false 62=true 30=true 46=true 14=true 54=false 22=false 38=false 6=false 58=true 26=true 42=true 10=true 50=false 18=false 34=false 2=false 60=true 28=true 44=true 12=true 52=false 20=false 36=false 4=false 56=true 24=true 40=true 8=true 48=false 16=false 32=false 0=false
slot_4_occupied books_stored 63=true 31=true 47=false 15=false 55=true 23=true 39=false 7=false 59=true 27=true 43=false 11=false 51=true 19=true 35=false 3=false 61=true 29=true 45=false 13=false 53=true 21=true 37=false 5=false 57=true 25=true 41=false 9=false 49=true 17=true 33=false 1=false 62=true 30=true 46=false 14=false 54=true 22=true 38=false 6=false 58=true 26=true 42=false 10=false 50=true 18=true 34=false 2=false 60=true 28=true 44=false 12=false 52=true 20=true 36=false 4=false 56=true 24=true 40=false 8=false 48=true 16=true 32=false 0=false
slot_5_occupied books_stored 63=true 31=false 47=true 15=false 55=true 23=false 39=true 7=false 59=true 27=false 43=true 11=false 51=true 19=false 35=true 3=false 61=true 29=false 45=true 13=false 53=true 21=false 37=true 5=false 57=true 25=false 41=true 9=false 49=true 17=false 33=true 1=false 62=true 30=false 46=true 14=false 54=true 22=false 38=true 6=false 58=true 26=false 42=true 10=false 50=true 18=false 34=true 2=false 60=true 28=false 44=true 12=false 52=true 20=false 36=true 4=false 56=true 24=false 40=true 8=false 48=true 16=false 32=true 0=false
facing minecraft:cardinal_direction north=north south=south west=west east=east
powered powered_bit 1=true 0=false
side_chain powered_shelf_type 0=unconnected 1=right 2=center 3=left
name torch_facing_direction top=torch south=wall_torch north=wall_torch east=wall_torch west=wall_torch
facing torch_facing_direction south=north north=south east=west west=east
age age 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15
name  =spawner
creaking_heart_state creaking_heart_state uprooted=uprooted dormant=dormant awake=awake
natural natural 1=true 0=false
facing weirdo_direction 3=north 2=south 1=west 0=east
half upside_down_bit 1=top 0=bottom
power redstone_signal 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15
age growth 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7
moisture moisturized_amount 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7
name  =furnace
lit  =true
name  =oak_sign
rotation ground_sign_direction 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15
name  =spruce_sign
name  =birch_sign
name  =acacia_sign
name  =cherry_sign
name  =jungle_sign
name  =dark_oak_sign
name  =pale_oak_sign
name  =mangrove_sign
name  =bamboo_sign
name  =oak_door
facing minecraft:cardinal_direction east=north west=south north=west south=east
half upper_block_bit 1=upper 0=lower
hinge door_hinge_bit 0=left 1=right
open open_bit 1=true 0=false
facing facing_direction 2=north 3=south 4=west 5=east
shape rail_direction 0=north_south 1=east_west 2=ascending_east 3=ascending_west 4=ascending_north 5=ascending_south 6=south_east 7=south_west 8=north_west 9=north_east
name  =cobblestone_stairs
name  =oak_wall_sign
name  =dark_oak_wall_sign
name hanging 1=oak_hanging_sign 0=oak_wall_hanging_sign
attached attached_bit 1=true 0=false
name hanging 1=spruce_hanging_sign 0=spruce_wall_hanging_sign
name hanging 1=birch_hanging_sign 0=birch_wall_hanging_sign
name hanging 1=acacia_hanging_sign 0=acacia_wall_hanging_sign
name hanging 1=cherry_hanging_sign 0=cherry_wall_hanging_sign
name hanging 1=jungle_hanging_sign 0=jungle_wall_hanging_sign
name hanging 1=dark_oak_hanging_sign 0=dark_oak_wall_hanging_sign
name hanging 1=pale_oak_hanging_sign 0=pale_oak_wall_hanging_sign
name hanging 1=crimson_hanging_sign 0=crimson_wall_hanging_sign
name hanging 1=warped_hanging_sign 0=warped_wall_hanging_sign
name hanging 1=mangrove_hanging_sign 0=mangrove_wall_hanging_sign
name hanging 1=bamboo_hanging_sign 0=bamboo_wall_hanging_sign
face lever_direction up_north_south=floor up_east_west=floor north=wall south=wall west=wall east=wall down_north_south=ceiling down_east_west=ceiling
facing lever_direction,open_bit up_north_south,1=north up_north_south,0=north up_east_west,1=east up_east_west,0=west north,1=north north,0=north south,1=south south,0=south west,1=west west,0=west east,1=east east,0=east down_north_south,1=north down_north_south,0=north down_east_west,1=east down_east_west,0=west
powered lever_direction,open_bit up_north_south,1=true up_north_south,0=false up_east_west,1=false up_east_west,0=false north,1=true north,0=false south,1=true south,0=false west,1=true west,0=false east,1=true east,0=false down_north_south,1=true down_north_south,0=false down_east_west,1=false down_east_west,0=false
powered redstone_signal 15=true 0=false
name  =oak_pressure_plate
name  =redstone_ore
name  =deepslate_redstone_ore
name torch_facing_direction top=redstone_torch south=redstone_wall_torch north=redstone_wall_torch east=redstone_wall_torch west=redstone_wall_torch
lit  =false
face facing_direction 1=floor 2=wall 3=wall 4=wall 5=wall 0=ceiling
facing facing_direction 1=north 2=north 3=south 4=west 5=east 0=north
powered button_pressed_bit 1=true 0=false
name  =snow
layers height 0=1 1=2 2=3 3=4 4=5 5=6 6=7 7=8
name  =snow_block
name  =sugar_cane
name torch_facing_direction top=soul_torch south=soul_wall_torch north=soul_wall_torch east=soul_wall_torch west=soul_wall_torch
name torch_facing_direction top=copper_torch south=copper_wall_torch north=copper_wall_torch east=copper_wall_torch west=copper_wall_torch
name  =nether_portal
axis portal_axis x=x z=z
name  =jack_o_lantern
bites bite_counter 0=0 1=1 2=2 3=3 4=4 5=5 6=6
name  =repeater
delay repeater_delay 0=1 1=2 2=3 3=4
powered  =true
name  =oak_trapdoor
facing direction 3=north 2=south 1=west 0=east
down huge_mushroom_bits 14=true 3=true 1=true 7=true 9=true 4=true 6=true 2=true 8=true 5=true 0=false
east huge_mushroom_bits 14=true 3=true 1=true 7=true 9=true 4=true 6=true 2=false 8=false 5=false 0=false
north huge_mushroom_bits 14=true 3=true 1=true 7=false 9=false 4=false 6=false 2=true 8=false 5=false 0=false
south huge_mushroom_bits 14=true 3=true 1=true 7=true 9=true 4=false 6=false 2=true 8=true 5=false 0=false
up huge_mushroom_bits 14=true 3=true 1=false 7=true 9=true 4=true 6=true 2=true 8=true 5=true 0=false
west huge_mushroom_bits 14=true 3=false 1=true 7=true 9=false 4=true 6=false 2=false 8=false 5=false 0=false
down huge_mushroom_bits 15=true 10=false 0=false
east huge_mushroom_bits 15=true 10=true 0=false
north huge_mushroom_bits 15=true 10=true 0=false
south huge_mushroom_bits 15=true 10=true 0=false
up huge_mushroom_bits 15=true 10=false 0=false
west huge_mushroom_bits 15=true 10=true 0=false
name  =melon
name facing_direction 2=attached_pumpkin_stem 3=attached_pumpkin_stem 4=attached_pumpkin_stem 5=attached_pumpkin_stem 0=pumpkin_stem
name facing_direction 2=attached_melon_stem 3=attached_melon_stem 4=attached_melon_stem 5=attached_melon_stem 0=melon_stem
east vine_direction_bits 15=true 13=true 14=true 12=true 11=true 9=true 10=true 8=true 7=false 5=false 6=false 4=false 3=false 1=false 2=false 0=false
north vine_direction_bits 15=true 13=true 14=true 12=true 11=false 9=false 10=false 8=false 7=true 5=true 6=true 4=true 3=false 1=false 2=false 0=false
south vine_direction_bits 15=true 13=true 14=false 12=false 11=true 9=true 10=false 8=false 7=true 5=true 6=false 4=false 3=true 1=true 2=false 0=false
west vine_direction_bits 15=true 13=false 14=true 12=false 11=true 9=false 10=true 8=false 7=true 5=false 6=true 4=false 3=true 1=false 2=true 0=false
down multi_face_direction_bits 63=true 55=true 61=true 53=true 59=true 51=true 57=true 49=true 47=true 39=true 45=true 37=true 43=true 35=true 41=true 33=true 31=true 23=true 29=true 21=true 27=true 19=true 25=true 17=true 15=true 7=true 13=true 5=true 11=true 3=true 9=true 1=true 62=false 54=false 60=false 52=false 58=false 50=false 56=false 48=false 46=false 38=false 44=false 36=false 42=false 34=false 40=false 32=false 30=false 22=false 28=false 20=false 26=false 18=false 24=false 16=false 14=false 6=false 12=false 4=false 10=false 2=false 8=false 0=false
east multi_face_direction_bits 63=true 55=true 61=true 53=true 59=true 51=true 57=true 49=true 47=true 39=true 45=true 37=true 43=true 35=true 41=true 33=true 31=false 23=false 29=false 21=false 27=false 19=false 25=false 17=false 15=false 7=false 13=false 5=false 11=false 3=false 9=false 1=false 62=true 54=true 60=true 52=true 58=true 50=true 56=true 48=true 46=true 38=true 44=true 36=true 42=true 34=true 40=true 32=true 30=false 22=false 28=false 20=false 26=false 18=false 24=false 16=false 14=false 6=false 12=false 4=false 10=false 2=false 8=false 0=false
north multi_face_direction_bits 63=true 55=true 61=true 53=true 59=true 51=true 57=true 49=true 47=false 39=false 45=false 37=false 43=false 35=false 41=false 33=false 31=true 23=true 29=true 21=true 27=true 19=true 25=true 17=true 15=false 7=false 13=false 5=false 11=false 3=false 9=false 1=false 62=true 54=true 60=true 52=true 58=true 50=true 56=true 48=true 46=false 38=false 44=false 36=false 42=false 34=false 40=false 32=false 30=true 22=true 28=true 20=true 26=true 18=true 24=true 16=true 14=false 6=false 12=false 4=false 10=false 2=false 8=false 0=false
south multi_face_direction_bits 63=true 55=true 61=true 53=true 59=false 51=false 57=false 49=false 47=true 39=true 45=true 37=true 43=false 35=false 41=false 33=false 31=true 23=true 29=true 21=true 27=false 19=false 25=false 17=false 15=true 7=true 13=true 5=true 11=false 3=false 9=false 1=false 62=true 54=true 60=true 52=true 58=false 50=false 56=false 48=false 46=true 38=true 44=true 36=true 42=false 34=false 40=false 32=false 30=true 22=true 28=true 20=true 26=false 18=false 24=false 16=false 14=true 6=true 12=true 4=true 10=false 2=false 8=false 0=false
up multi_face_direction_bits 63=true 55=true 61=false 53=false 59=true 51=true 57=false 49=false 47=true 39=true 45=false 37=false 43=true 35=true 41=false 33=false 31=true 23=true 29=false 21=false 27=true 19=true 25=false 17=false 15=true 7=true 13=false 5=false 11=true 3=true 9=false 1=false 62=true 54=true 60=false 52=false 58=true 50=true 56=false 48=false 46=true 38=true 44=false 36=false 42=true 34=true 40=false 32=false 30=true 22=true 28=false 20=false 26=true 18=true 24=false 16=false 14=true 6=true 12=false 4=false 10=true 2=true 8=false 0=false
west multi_face_direction_bits 63=true 55=false 61=true 53=false 59=true 51=false 57=true 49=false 47=true 39=false 45=true 37=false 43=true 35=false 41=true 33=false 31=true 23=false 29=true 21=false 27=true 19=false 25=true 17=false 15=true 7=false 13=true 5=false 11=true 3=false 9=true 1=false 62=true 54=false 60=true 52=false 58=true 50=false 56=true 48=false 46=true 38=false 44=true 36=false 42=true 34=false 40=true 32=false 30=true 22=false 28=true 20=false 26=true 18=false 24=true 16=false 14=true 6=false 12=true 4=false 10=true 2=false 8=true 0=false
name  =oak_fence_gate
in_wall in_wall_bit 1=true 0=false
name  =lily_pad
type minecraft:vertical_half top=top bottom=bottom
name  =resin_brick_slab
type  =double
east wall_connection_type_east none=none short=low tall=tall
north wall_connection_type_north none=none short=low tall=tall
south wall_connection_type_south none=none short=low tall=tall
up wall_post_bit 1=true 0=false
west wall_connection_type_west none=none short=low tall=tall
name  =nether_bricks
age age 0=0 1=1 2=2 3=3
has_bottle_0 brewing_stand_slot_a_bit 1=true 0=false
has_bottle_1 brewing_stand_slot_b_bit 1=true 0=false
has_bottle_2 brewing_stand_slot_c_bit 1=true 0=false
name cauldron_liquid,fill_level water,0=cauldron water,3=water_cauldron water,4=water_cauldron water,6=water_cauldron lava,6=lava_cauldron powder_snow,3=powder_snow_cauldron powder_snow,4=powder_snow_cauldron powder_snow,6=powder_snow_cauldron
level fill_level 3=1 4=2 6=3
eye end_portal_eye_bit 1=true 0=false
name  =redstone_lamp
age age 0=0 1=1 2=2
name  =tripwire
disarmed disarmed_bit 1=true 0=false
conditional conditional_bit 1=true 0=false
name  =oak_button
name facing_direction 1=skeleton_skull 2=skeleton_wall_skull 3=skeleton_wall_skull 4=skeleton_wall_skull 5=skeleton_wall_skull
name facing_direction 1=wither_skeleton_skull 2=wither_skeleton_wall_skull 3=wither_skeleton_wall_skull 4=wither_skeleton_wall_skull 5=wither_skeleton_wall_skull
name facing_direction 1=zombie_head 2=zombie_wall_head 3=zombie_wall_head 4=zombie_wall_head 5=zombie_wall_head
name facing_direction 1=player_head 2=player_wall_head 3=player_wall_head 4=player_wall_head 5=player_wall_head
name facing_direction 1=creeper_head 2=creeper_wall_head 3=creeper_wall_head 4=creeper_wall_head 5=creeper_wall_head
name facing_direction 1=dragon_head 2=dragon_wall_head 3=dragon_wall_head 4=dragon_wall_head 5=dragon_wall_head
name facing_direction 1=piglin_head 2=piglin_wall_head 3=piglin_wall_head 4=piglin_wall_head 5=piglin_wall_head
name  =comparator
mode output_subtract_bit 0=compare 1=subtract
name  =daylight_detector
inverted  =true
name  =nether_quartz_ore
enabled toggle_bit 1=true 0=false
facing facing_direction 0=down 2=north 3=south 4=west 5=east
name  =slime_block
name  =light
level  =0
level  =1
level  =2
level  =3
level  =4
level  =5
level  =6
level  =7
level  =8
level  =9
level  =10
level  =11
level  =12
level  =13
level  =14
name  =prismarine_brick_stairs
name  =prismarine_slab
name  =prismarine_brick_slab
name  =dark_prismarine_slab
name  =terracotta
name  =white_banner
name  =white_wall_banner
name  =oak_slab
name  =spruce_slab
name  =birch_slab
name  =jungle_slab
name  =acacia_slab
name  =cherry_slab
name  =dark_oak_slab
name  =pale_oak_slab
name  =mangrove_slab
name  =bamboo_slab
name  =bamboo_mosaic_slab
name  =stone_slab
name  =smooth_stone_slab
name  =sandstone_slab
name  =cut_sandstone_slab
name  =petrified_oak_slab
name  =cobblestone_slab
name  =brick_slab
name  =stone_brick_slab
name  =mud_brick_slab
name  =nether_brick_slab
name  =quartz_slab
name  =red_sandstone_slab
name  =cut_red_sandstone_slab
name  =purpur_slab
age age 0=0 1=1 2=2 3=3 4=4 5=5
name  =end_stone_bricks
age growth 0=0 4=1
age growth 0=0 1=1 3=2 5=3 7=4
name  =beetroots
age growth 0=0 3=1 4=2 7=3
name  =dirt_path
name  =magma_block
name  =red_nether_bricks
facing minecraft:facing_direction north=north east=east south=south west=west up=up down=down
name  =shulker_box
name  =light_gray_glazed_terracotta
age kelp_age 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15 16=16 17=17 18=18 19=19 20=20 21=21 22=22 23=23 24=24 25=25
eggs turtle_egg_count one_egg=1 two_egg=2 three_egg=3 four_egg=4
hatch cracked_state no_cracks=0 cracked=1 max_cracked=2
hydration rehydration_level 0=0 1=1 2=2 3=3
facing coral_direction 2=north 3=south 0=west 1=east
pickles cluster_count 0=1 1=2 2=3 3=4
waterlogged dead_bit 0=true 1=false
age bamboo_stalk_thickness thin=0 thick=1
leaves bamboo_leaf_size no_leaves=none small_leaves=small large_leaves=large
drag drag_down 1=true 0=false
name  =end_stone_brick_stairs
name  =stone_stairs
name  =polished_granite_slab
name  =smooth_red_sandstone_slab
name  =mossy_stone_brick_slab
name  =polished_diorite_slab
name  =mossy_cobblestone_slab
name  =end_stone_brick_slab
name  =smooth_sandstone_slab
name  =smooth_quartz_slab
name  =granite_slab
name  =andesite_slab
name  =red_nether_brick_slab
name  =polished_andesite_slab
name  =diorite_slab
distance stability 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7
name  =smoker
name  =blast_furnace
face attachment standing=floor side=wall hanging=ceiling
name  =stonecutter
attachment attachment standing=floor hanging=ceiling side=single_wall multiple=double_wall
facing direction 0=north 2=south 3=west 1=east
powered toggle_bit 1=true 0=false
lit extinguished 0=true 1=false
age growth 0=0 1=1 2=2 3=3
age weeping_vines_age 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15 16=16 17=17 18=18 19=19 20=20 21=21 22=22 23=23 24=24 25=25
age twisting_vines_age 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15 16=16 17=17 18=18 19=19 20=20 21=21 22=22 23=23 24=24 25=25
name  =crimson_slab
name  =warped_slab
name  =crimson_sign
name  =warped_sign
mode structure_block_type save=save load=load corner=corner data=data
orientation facing_direction,rotation 0,3=down_east 0,0=down_north 0,2=down_south 0,1=down_west 1,1=up_east 1,0=up_north 1,2=up_south 1,3=up_west 4,0=west_up 5,0=east_up 2,0=north_up 3,0=south_up
level composter_fill_level 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8
honey_level honey_level 0=0 1=1 2=2 3=3 4=4 5=5
charges respawn_anchor_charge 0=0 1=1 2=2 3=3 4=4
name  =blackstone_slab
name  =polished_blackstone_brick_slab
name  =polished_blackstone_slab
candles candles 0=1 1=2 2=3 3=4
lit lit 1=true 0=false
facing minecraft:block_face north=north east=east south=south west=west up=up down=down
name  =tuff_slab
name  =polished_tuff_slab
name  =tuff_brick_slab
potent_sulfur_state potent_sulfur_state dry=dry wet=wet dormant=dormant erupting=erupting continuous=continuous
name  =sulfur_slab
name  =polished_sulfur_slab
name  =sulfur_brick_slab
name  =cinnabar_slab
name  =polished_cinnabar_slab
name  =cinnabar_brick_slab
sculk_sensor_phase sculk_sensor_phase 0=inactive 1=active 2=cooldown
bloom bloom 1=true 0=false
can_summon can_summon 1=true 0=false
shrieking active 1=true 0=false
name  =waxed_copper_block
name  =cut_copper_slab
name  =exposed_cut_copper_slab
name  =weathered_cut_copper_slab
name  =oxidized_cut_copper_slab
name  =waxed_cut_copper_slab
name  =waxed_exposed_cut_copper_slab
name  =waxed_weathered_cut_copper_slab
name  =waxed_oxidized_cut_copper_slab
thickness dripstone_thickness merge=tip_merge tip=tip frustum=frustum middle=middle base=base
vertical_direction hanging 0=up 1=down
waterlogged  =true
name  =cave_vines
age growing_plant_age 0=0 1=1 2=2 3=3 4=4 5=5 6=6 7=7 8=8 9=9 10=10 11=11 12=12 13=13 14=14 15=15 16=16 17=17 18=18 19=19 20=20 21=21 22=22 23=23 24=24 25=25
berries  =true
name  =cave_vines_plant
flower_amount growth 0=1 1=2 2=3 3=4
segment_amount growth 0=1 1=2 2=3 3=4
name big_dripleaf_head 1=big_dripleaf 0=big_dripleaf_stem
tilt big_dripleaf_tilt none=none unstable=unstable partial_tilt=partial full_tilt=full
name  =small_dripleaf
facing minecraft:cardinal_direction west=north east=south south=west north=east
name  =rooted_dirt
name  =cobbled_deepslate_slab
name  =polished_deepslate_slab
name  =deepslate_tile_slab
name  =deepslate_brick_slab
name  =frogspawn
crafting crafting 1=true 0=false
orientation orientation down_east=down_east down_north=down_north down_south=down_south down_west=down_west up_east=up_east up_north=up_north up_south=up_south up_west=up_west west_up=west_up east_up=east_up north_up=north_up south_up=south_up
ominous ominous 1=true 0=false
trial_spawner_state trial_spawner_state 0=inactive 1=waiting_for_players 2=active 3=waiting_for_reward_ejection 4=ejecting_reward 5=cooldown
vault_state vault_state inactive=inactive active=active unlocking=unlocking ejecting=ejecting
bottom upper_block_bit 0=true 1=false
east pale_moss_carpet_side_east none=none short=low tall=tall
north pale_moss_carpet_side_north none=none short=low tall=tall
south pale_moss_carpet_side_south none=none short=low tall=tall
west pale_moss_carpet_side_west none=none short=low tall=tall
tip tip 1=true 0=false`;

/** Indices into `TERMS`, and the Bedrock blocks that have those terms. */
export const BLOCKS: string = ` air stone granite polished_granite diorite polished_diorite andesite polished_andesite grass_block dirt coarse_dirt podzol cobblestone oak_planks spruce_planks birch_planks jungle_planks acacia_planks cherry_planks dark_oak_planks pale_oak_planks mangrove_planks bamboo_planks bamboo_mosaic bedrock water lava sand red_sand gravel gold_ore deepslate_gold_ore iron_ore deepslate_iron_ore coal_ore deepslate_coal_ore nether_gold_ore mangrove_roots sponge wet_sponge glass lapis_ore deepslate_lapis_ore lapis_block sandstone chiseled_sandstone cut_sandstone short_grass fern bush short_dry_grass tall_dry_grass white_wool orange_wool magenta_wool light_blue_wool yellow_wool lime_wool pink_wool gray_wool light_gray_wool cyan_wool purple_wool blue_wool brown_wool green_wool red_wool black_wool dandelion golden_dandelion torchflower poppy blue_orchid allium azure_bluet red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy cornflower wither_rose lily_of_the_valley brown_mushroom red_mushroom gold_block iron_block bookshelf mossy_cobblestone obsidian soul_fire diamond_ore deepslate_diamond_ore diamond_block crafting_table redstone_ore deepslate_redstone_ore ice cactus_flower clay jukebox oak_fence netherrack soul_sand soul_soil glowstone white_stained_glass orange_stained_glass magenta_stained_glass light_blue_stained_glass yellow_stained_glass lime_stained_glass pink_stained_glass gray_stained_glass light_gray_stained_glass cyan_stained_glass purple_stained_glass blue_stained_glass brown_stained_glass green_stained_glass red_stained_glass black_stained_glass stone_bricks mossy_stone_bricks cracked_stone_bricks chiseled_stone_bricks packed_mud mud_bricks infested_stone infested_cobblestone infested_stone_bricks infested_mossy_stone_bricks infested_cracked_stone_bricks infested_chiseled_stone_bricks iron_bars copper_bars exposed_copper_bars weathered_copper_bars oxidized_copper_bars waxed_copper_bars waxed_exposed_copper_bars waxed_weathered_copper_bars waxed_oxidized_copper_bars glass_pane pumpkin mycelium resin_block resin_bricks chiseled_resin_bricks nether_brick_fence enchanting_table end_portal end_stone dragon_egg redstone_lamp emerald_ore deepslate_emerald_ore emerald_block beacon flower_pot redstone_block quartz_block chiseled_quartz_block white_terracotta orange_terracotta magenta_terracotta light_blue_terracotta yellow_terracotta lime_terracotta pink_terracotta gray_terracotta light_gray_terracotta cyan_terracotta purple_terracotta blue_terracotta brown_terracotta green_terracotta red_terracotta black_terracotta white_stained_glass_pane orange_stained_glass_pane magenta_stained_glass_pane light_blue_stained_glass_pane yellow_stained_glass_pane lime_stained_glass_pane pink_stained_glass_pane gray_stained_glass_pane light_gray_stained_glass_pane cyan_stained_glass_pane purple_stained_glass_pane blue_stained_glass_pane brown_stained_glass_pane green_stained_glass_pane red_stained_glass_pane black_stained_glass_pane barrier prismarine prismarine_bricks dark_prismarine sea_lantern white_carpet orange_carpet magenta_carpet light_blue_carpet yellow_carpet lime_carpet pink_carpet gray_carpet light_gray_carpet cyan_carpet purple_carpet blue_carpet brown_carpet green_carpet red_carpet black_carpet coal_block packed_ice red_sandstone chiseled_red_sandstone cut_red_sandstone smooth_stone smooth_sandstone smooth_quartz smooth_red_sandstone spruce_fence birch_fence jungle_fence acacia_fence cherry_fence dark_oak_fence pale_oak_fence mangrove_fence bamboo_fence chorus_plant purpur_block end_gateway nether_wart_block structure_void white_shulker_box orange_shulker_box magenta_shulker_box light_blue_shulker_box yellow_shulker_box lime_shulker_box pink_shulker_box gray_shulker_box light_gray_shulker_box cyan_shulker_box purple_shulker_box blue_shulker_box brown_shulker_box green_shulker_box red_shulker_box black_shulker_box white_concrete orange_concrete magenta_concrete light_blue_concrete yellow_concrete lime_concrete pink_concrete gray_concrete light_gray_concrete cyan_concrete purple_concrete blue_concrete brown_concrete green_concrete red_concrete black_concrete white_concrete_powder orange_concrete_powder magenta_concrete_powder light_blue_concrete_powder yellow_concrete_powder lime_concrete_powder pink_concrete_powder gray_concrete_powder light_gray_concrete_powder cyan_concrete_powder purple_concrete_powder blue_concrete_powder brown_concrete_powder green_concrete_powder red_concrete_powder black_concrete_powder dried_kelp_block dead_tube_coral_block dead_brain_coral_block dead_bubble_coral_block dead_fire_coral_block dead_horn_coral_block tube_coral_block brain_coral_block bubble_coral_block fire_coral_block horn_coral_block dead_tube_coral dead_brain_coral dead_bubble_coral dead_fire_coral dead_horn_coral tube_coral brain_coral bubble_coral fire_coral horn_coral dead_tube_coral_fan dead_brain_coral_fan dead_bubble_coral_fan dead_fire_coral_fan dead_horn_coral_fan tube_coral_fan brain_coral_fan bubble_coral_fan fire_coral_fan horn_coral_fan blue_ice conduit bamboo_sapling cartography_table fletching_table smithing_table warped_nylium warped_fungus warped_wart_block warped_roots nether_sprouts crimson_nylium crimson_fungus shroomlight crimson_roots crimson_planks warped_planks crimson_fence warped_fence target honey_block honeycomb_block netherite_block ancient_debris crying_obsidian lodestone blackstone polished_blackstone polished_blackstone_bricks cracked_polished_blackstone_bricks chiseled_polished_blackstone gilded_blackstone chiseled_nether_bricks cracked_nether_bricks quartz_bricks amethyst_block budding_amethyst tuff polished_tuff chiseled_tuff tuff_bricks chiseled_tuff_bricks sulfur polished_sulfur sulfur_bricks chiseled_sulfur cinnabar polished_cinnabar cinnabar_bricks chiseled_cinnabar calcite tinted_glass powder_snow sculk copper_block exposed_copper weathered_copper oxidized_copper waxed_exposed_copper waxed_weathered_copper waxed_oxidized_copper copper_ore deepslate_copper_ore cut_copper exposed_cut_copper weathered_cut_copper oxidized_cut_copper waxed_cut_copper waxed_exposed_cut_copper waxed_weathered_cut_copper waxed_oxidized_cut_copper chiseled_copper exposed_chiseled_copper weathered_chiseled_copper oxidized_chiseled_copper waxed_chiseled_copper waxed_exposed_chiseled_copper waxed_weathered_chiseled_copper waxed_oxidized_chiseled_copper copper_grate exposed_copper_grate weathered_copper_grate oxidized_copper_grate waxed_copper_grate waxed_exposed_copper_grate waxed_weathered_copper_grate waxed_oxidized_copper_grate dripstone_block spore_blossom azalea flowering_azalea moss_carpet moss_block hanging_roots mud cobbled_deepslate polished_deepslate deepslate_tiles deepslate_bricks chiseled_deepslate cracked_deepslate_bricks cracked_deepslate_tiles smooth_basalt raw_iron_block raw_copper_block raw_gold_block reinforced_deepslate heavy_core pale_moss_block open_eyeblossom closed_eyeblossom firefly_bush
0 pale_oak_wood oak_log spruce_log birch_log jungle_log acacia_log cherry_log dark_oak_log pale_oak_log mangrove_log muddy_mangrove_roots bamboo_block stripped_spruce_log stripped_birch_log stripped_jungle_log stripped_acacia_log stripped_cherry_log stripped_dark_oak_log stripped_pale_oak_log stripped_oak_log stripped_mangrove_log stripped_bamboo_block oak_wood spruce_wood birch_wood jungle_wood acacia_wood cherry_wood dark_oak_wood mangrove_wood stripped_oak_wood stripped_spruce_wood stripped_birch_wood stripped_jungle_wood stripped_acacia_wood stripped_cherry_wood stripped_dark_oak_wood stripped_pale_oak_wood stripped_mangrove_wood basalt polished_basalt iron_chain copper_chain exposed_copper_chain weathered_copper_chain oxidized_copper_chain waxed_copper_chain waxed_exposed_copper_chain waxed_weathered_copper_chain waxed_oxidized_copper_chain quartz_pillar hay_block purpur_pillar bone_block warped_stem stripped_warped_stem warped_hyphae stripped_warped_hyphae crimson_stem stripped_crimson_stem crimson_hyphae stripped_crimson_hyphae deepslate infested_deepslate ochre_froglight verdant_froglight pearlescent_froglight
1 oak_sapling spruce_sapling birch_sapling jungle_sapling acacia_sapling cherry_sapling dark_oak_sapling pale_oak_sapling
2,3 mangrove_propagule
4,5 flowing_water
6,5 flowing_lava
7 suspicious_sand suspicious_gravel
8 oak_leaves spruce_leaves birch_leaves jungle_leaves acacia_leaves cherry_leaves dark_oak_leaves pale_oak_leaves mangrove_leaves azalea_leaves
9,8 azalea_leaves_flowered
10,11 dispenser dropper
12 noteblock
13,14,15,16 bed
17,18,19 golden_rail
18,19 detector_rail activator_rail
20 sticky_piston piston end_rod
21 web
22 deadbush
23,24 seagrass
25,20 piston_arm_collision
25,20,26 sticky_piston_arm_collision
27 moving_block
28 brick_block
29 tnt
14,30,31,32,33,34,35 chiseled_bookshelf
36,37,38 acacia_shelf bamboo_shelf birch_shelf cherry_shelf crimson_shelf dark_oak_shelf jungle_shelf mangrove_shelf oak_shelf pale_oak_shelf spruce_shelf warped_shelf
39,40 torch
41 fire cactus
42 mob_spawner
0,43,44 creaking_heart
45,46 oak_stairs brick_stairs stone_brick_stairs mud_brick_stairs resin_brick_stairs nether_brick_stairs sandstone_stairs spruce_stairs birch_stairs jungle_stairs quartz_stairs acacia_stairs cherry_stairs dark_oak_stairs pale_oak_stairs mangrove_stairs bamboo_stairs bamboo_mosaic_stairs prismarine_stairs dark_prismarine_stairs red_sandstone_stairs purpur_stairs polished_granite_stairs smooth_red_sandstone_stairs mossy_stone_brick_stairs polished_diorite_stairs mossy_cobblestone_stairs smooth_sandstone_stairs smooth_quartz_stairs granite_stairs andesite_stairs red_nether_brick_stairs polished_andesite_stairs diorite_stairs crimson_stairs warped_stairs blackstone_stairs polished_blackstone_brick_stairs polished_blackstone_stairs tuff_stairs polished_tuff_stairs tuff_brick_stairs sulfur_stairs polished_sulfur_stairs sulfur_brick_stairs cinnabar_stairs polished_cinnabar_stairs cinnabar_brick_stairs cut_copper_stairs exposed_cut_copper_stairs weathered_cut_copper_stairs oxidized_cut_copper_stairs waxed_cut_copper_stairs waxed_exposed_cut_copper_stairs waxed_weathered_cut_copper_stairs waxed_oxidized_cut_copper_stairs cobbled_deepslate_stairs polished_deepslate_stairs deepslate_tile_stairs deepslate_brick_stairs
36 chest furnace carved_pumpkin ender_chest anvil chipped_anvil damaged_anvil trapped_chest smoker blast_furnace copper_chest exposed_copper_chest weathered_copper_chest oxidized_copper_chest waxed_copper_chest waxed_exposed_copper_chest waxed_weathered_copper_chest waxed_oxidized_copper_chest copper_golem_statue exposed_copper_golem_statue weathered_copper_golem_statue oxidized_copper_golem_statue waxed_copper_golem_statue waxed_exposed_copper_golem_statue waxed_weathered_copper_golem_statue waxed_oxidized_copper_golem_statue
47 redstone_wire light_weighted_pressure_plate heavy_weighted_pressure_plate daylight_detector
48 wheat carrots potatoes
49 farmland
50,36,51 lit_furnace
52,53 standing_sign
54,53 spruce_standing_sign
55,53 birch_standing_sign
56,53 acacia_standing_sign
57,53 cherry_standing_sign
58,53 jungle_standing_sign
59,53 darkoak_standing_sign
60,53 pale_oak_standing_sign
61,53 mangrove_standing_sign
62,53 bamboo_standing_sign
63,64,65,66,67 wooden_door
68 ladder spruce_wall_sign birch_wall_sign acacia_wall_sign cherry_wall_sign jungle_wall_sign pale_oak_wall_sign mangrove_wall_sign bamboo_wall_sign white_glazed_terracotta orange_glazed_terracotta magenta_glazed_terracotta light_blue_glazed_terracotta yellow_glazed_terracotta lime_glazed_terracotta pink_glazed_terracotta gray_glazed_terracotta cyan_glazed_terracotta purple_glazed_terracotta blue_glazed_terracotta brown_glazed_terracotta green_glazed_terracotta red_glazed_terracotta black_glazed_terracotta crimson_wall_sign warped_wall_sign
69 rail
70,45,46 stone_stairs
71,68 wall_sign
72,68 darkoak_wall_sign
73,74,53,68 oak_hanging_sign
75,74,53,68 spruce_hanging_sign
76,74,53,68 birch_hanging_sign
77,74,53,68 acacia_hanging_sign
78,74,53,68 cherry_hanging_sign
79,74,53,68 jungle_hanging_sign
80,74,53,68 dark_oak_hanging_sign
81,74,53,68 pale_oak_hanging_sign
82,74,53,68 crimson_hanging_sign
83,74,53,68 warped_hanging_sign
84,74,53,68 mangrove_hanging_sign
85,74,53,68 bamboo_hanging_sign
86,87,88 lever
89 stone_pressure_plate spruce_pressure_plate birch_pressure_plate jungle_pressure_plate acacia_pressure_plate cherry_pressure_plate dark_oak_pressure_plate pale_oak_pressure_plate mangrove_pressure_plate bamboo_pressure_plate crimson_pressure_plate warped_pressure_plate polished_blackstone_pressure_plate
64,65,66,67 iron_door spruce_door birch_door jungle_door acacia_door cherry_door dark_oak_door pale_oak_door mangrove_door bamboo_door crimson_door warped_door copper_door exposed_copper_door weathered_copper_door oxidized_copper_door waxed_copper_door waxed_exposed_copper_door waxed_weathered_copper_door waxed_oxidized_copper_door
90,89 wooden_pressure_plate
91,51 lit_redstone_ore
92,51 lit_deepslate_redstone_ore
93,40 redstone_torch
93,94,40 unlit_redstone_torch
95,96,97 stone_button spruce_button birch_button jungle_button acacia_button cherry_button dark_oak_button pale_oak_button mangrove_button bamboo_button crimson_button warped_button polished_blackstone_button
98,99 snow_layer
100 snow
101,41 reeds
102,40 soul_torch
103,40 copper_torch
104,105 portal
106,36 lit_pumpkin
107 cake
108,109,36,110 powered_repeater
108,109,36 unpowered_repeater
111,112,46,67 trapdoor
112,46,67 spruce_trapdoor birch_trapdoor jungle_trapdoor acacia_trapdoor cherry_trapdoor dark_oak_trapdoor pale_oak_trapdoor mangrove_trapdoor bamboo_trapdoor iron_trapdoor crimson_trapdoor warped_trapdoor copper_trapdoor exposed_copper_trapdoor weathered_copper_trapdoor oxidized_copper_trapdoor waxed_copper_trapdoor waxed_exposed_copper_trapdoor waxed_weathered_copper_trapdoor waxed_oxidized_copper_trapdoor
113,114,115,116,117,118 brown_mushroom_block red_mushroom_block
119,120,121,122,123,124 mushroom_stem
125 melon_block
126,68,48 pumpkin_stem
127,68,48 melon_stem
128,129,130,131 vine
132,133,134,135,136,137 glow_lichen resin_clump sculk_vein
138,36,139,67 fence_gate
140 waterlily
141 resin_brick_slab prismarine_slab prismarine_brick_slab dark_prismarine_slab oak_slab spruce_slab birch_slab jungle_slab acacia_slab cherry_slab dark_oak_slab pale_oak_slab mangrove_slab bamboo_slab bamboo_mosaic_slab smooth_stone_slab sandstone_slab cut_sandstone_slab petrified_oak_slab cobblestone_slab brick_slab stone_brick_slab mud_brick_slab nether_brick_slab quartz_slab red_sandstone_slab cut_red_sandstone_slab purpur_slab polished_granite_slab smooth_red_sandstone_slab mossy_stone_brick_slab polished_diorite_slab mossy_cobblestone_slab end_stone_brick_slab smooth_sandstone_slab smooth_quartz_slab granite_slab andesite_slab red_nether_brick_slab polished_andesite_slab diorite_slab crimson_slab warped_slab blackstone_slab polished_blackstone_brick_slab polished_blackstone_slab tuff_slab polished_tuff_slab tuff_brick_slab sulfur_slab polished_sulfur_slab sulfur_brick_slab cinnabar_slab polished_cinnabar_slab cinnabar_brick_slab cut_copper_slab exposed_cut_copper_slab weathered_cut_copper_slab oxidized_cut_copper_slab waxed_cut_copper_slab waxed_exposed_cut_copper_slab waxed_weathered_cut_copper_slab waxed_oxidized_cut_copper_slab cobbled_deepslate_slab polished_deepslate_slab deepslate_tile_slab deepslate_brick_slab
142,143 resin_brick_double_slab
144,145,146,147,148 resin_brick_wall cobblestone_wall mossy_cobblestone_wall brick_wall prismarine_wall red_sandstone_wall mossy_stone_brick_wall granite_wall stone_brick_wall mud_brick_wall nether_brick_wall andesite_wall red_nether_brick_wall sandstone_wall end_stone_brick_wall diorite_wall blackstone_wall polished_blackstone_brick_wall polished_blackstone_wall tuff_wall polished_tuff_wall tuff_brick_wall sulfur_wall polished_sulfur_wall sulfur_brick_wall cinnabar_wall polished_cinnabar_wall cinnabar_brick_wall cobbled_deepslate_wall polished_deepslate_wall deepslate_tile_wall deepslate_brick_wall
149 nether_brick
150 nether_wart frosted_ice
151,152,153 brewing_stand
154,155 cauldron
156,36 end_portal_frame
157,51 lit_redstone_lamp
158,14 cocoa
74,14,37 tripwire_hook
159,74,160,37 trip_wire
161,10 command_block repeating_command_block chain_command_block
162,95,96,97 wooden_button
163,68 skeleton_skull
164,68 wither_skeleton_skull
165,68 zombie_head
166,68 player_head
167,68 creeper_head
168,68 dragon_head
169,68 piglin_head
170,36,171,110 powered_comparator
170,36,171 unpowered_comparator
172,173,47 daylight_detector_inverted
174 quartz_ore
175,176 hopper
177 slime
178,179 light_block_0
178,180 light_block_1
178,181 light_block_2
178,182 light_block_3
178,183 light_block_4
178,184 light_block_5
178,185 light_block_6
178,186 light_block_7
178,187 light_block_8
178,188 light_block_9
178,189 light_block_10
178,190 light_block_11
178,191 light_block_12
178,192 light_block_13
178,193 light_block_14
178 light_block_15
194,45,46 prismarine_bricks_stairs
195,143 prismarine_double_slab
196,143 prismarine_brick_double_slab
197,143 dark_prismarine_double_slab
198 hardened_clay
65 sunflower lilac rose_bush peony tall_grass large_fern pitcher_plant
199,53 standing_banner
200,68 wall_banner
201,143 oak_double_slab
202,143 spruce_double_slab
203,143 birch_double_slab
204,143 jungle_double_slab
205,143 acacia_double_slab
206,143 cherry_double_slab
207,143 dark_oak_double_slab
208,143 pale_oak_double_slab
209,143 mangrove_double_slab
210,143 bamboo_double_slab
211,143 bamboo_mosaic_double_slab
212,141 normal_stone_slab
212,143 normal_stone_double_slab
213,143 smooth_stone_double_slab
214,143 sandstone_double_slab
215,143 cut_sandstone_double_slab
216,143 petrified_oak_double_slab
217,143 cobblestone_double_slab
218,143 brick_double_slab
219,143 stone_brick_double_slab
220,143 mud_brick_double_slab
221,143 nether_brick_double_slab
222,143 quartz_double_slab
223,143 red_sandstone_double_slab
224,143 cut_red_sandstone_double_slab
225,143 purpur_double_slab
36,139,67 spruce_fence_gate birch_fence_gate jungle_fence_gate acacia_fence_gate cherry_fence_gate dark_oak_fence_gate pale_oak_fence_gate mangrove_fence_gate bamboo_fence_gate crimson_fence_gate warped_fence_gate
226 chorus_flower
227 end_bricks
228 torchflower_crop
229,65 pitcher_crop
230,231 beetroot
232 grass_path
233 magma
234 red_nether_brick
235,37 observer
236 undyed_shulker_box
237,68 silver_glazed_terracotta
238 kelp
239,240 turtle_egg
240 sniffer_egg
36,241 dried_ghast
242 dead_tube_coral_wall_fan dead_brain_coral_wall_fan dead_bubble_coral_wall_fan dead_fire_coral_wall_fan dead_horn_coral_wall_fan tube_coral_wall_fan brain_coral_wall_fan bubble_coral_wall_fan fire_coral_wall_fan horn_coral_wall_fan
243,244 sea_pickle
245,246 bamboo
247 bubble_column
248,45,46 end_brick_stairs
249,45,46 normal_stone_stairs
250,143 polished_granite_double_slab
251,143 smooth_red_sandstone_double_slab
252,143 mossy_stone_brick_double_slab
253,143 polished_diorite_double_slab
254,143 mossy_cobblestone_double_slab
255,143 end_stone_brick_double_slab
256,143 smooth_sandstone_double_slab
257,143 smooth_quartz_double_slab
258,143 granite_double_slab
259,143 andesite_double_slab
260,143 red_nether_brick_double_slab
261,143 polished_andesite_double_slab
262,143 diorite_double_slab
263 scaffolding
14 loom
10,67 barrel
264,36,51 lit_smoker
265,36,51 lit_blast_furnace
266,14 grindstone
36,37 lectern
267,36 stonecutter_block
268,269,270 bell
3 lantern soul_lantern copper_lantern exposed_copper_lantern weathered_copper_lantern oxidized_copper_lantern waxed_copper_lantern waxed_exposed_copper_lantern waxed_weathered_copper_lantern waxed_oxidized_copper_lantern
36,271 campfire soul_campfire
272 sweet_berry_bush
273 weeping_vines
274 twisting_vines
275,143 crimson_double_slab
276,143 warped_double_slab
277,53 crimson_standing_sign
278,53 warped_standing_sign
279 structure_block
280 jigsaw
281 composter
14,282 bee_nest beehive
283 respawn_anchor
284,143 blackstone_double_slab
285,143 polished_blackstone_brick_double_slab
286,143 polished_blackstone_double_slab
287,288 candle white_candle orange_candle magenta_candle light_blue_candle yellow_candle lime_candle pink_candle gray_candle light_gray_candle cyan_candle purple_candle blue_candle brown_candle green_candle red_candle black_candle
288 candle_cake white_candle_cake orange_candle_cake magenta_candle_cake light_blue_candle_cake yellow_candle_cake lime_candle_cake pink_candle_cake gray_candle_cake light_gray_candle_cake cyan_candle_cake purple_candle_cake blue_candle_cake brown_candle_cake green_candle_cake red_candle_cake black_candle_cake
289 amethyst_cluster large_amethyst_bud medium_amethyst_bud small_amethyst_bud
290,143 tuff_double_slab
291,143 polished_tuff_double_slab
292,143 tuff_brick_double_slab
293 potent_sulfur
294,143 sulfur_double_slab
295,143 polished_sulfur_double_slab
296,143 sulfur_brick_double_slab
297,143 cinnabar_double_slab
298,143 polished_cinnabar_double_slab
299,143 cinnabar_brick_double_slab
300 sculk_sensor
36,300 calibrated_sculk_sensor
301 sculk_catalyst
302,303 sculk_shrieker
304 waxed_copper
305,143 double_cut_copper_slab
306,143 exposed_double_cut_copper_slab
307,143 weathered_double_cut_copper_slab
308,143 oxidized_double_cut_copper_slab
309,143 waxed_double_cut_copper_slab
310,143 waxed_exposed_double_cut_copper_slab
311,143 waxed_weathered_double_cut_copper_slab
312,143 waxed_oxidized_double_cut_copper_slab
288,37 copper_bulb exposed_copper_bulb weathered_copper_bulb oxidized_copper_bulb waxed_copper_bulb waxed_exposed_copper_bulb waxed_weathered_copper_bulb waxed_oxidized_copper_bulb
10,37 lightning_rod exposed_lightning_rod weathered_lightning_rod oxidized_lightning_rod waxed_lightning_rod waxed_exposed_lightning_rod waxed_weathered_lightning_rod waxed_oxidized_lightning_rod
313,314 pointed_dripstone
313,314,315 sulfur_spike
316,317,318 cave_vines_head_with_berries
317 cave_vines
319,318 cave_vines_body_with_berries
36,320 pink_petals wildflowers
36,321 leaf_litter
322,36,323 big_dripleaf
324,325,65 small_dripleaf_block
326 dirt_with_roots
327,143 cobbled_deepslate_double_slab
328,143 polished_deepslate_double_slab
329,143 deepslate_tile_double_slab
330,143 deepslate_brick_double_slab
331 frog_spawn
269 decorated_pot
332,333,11 crafter
334,335 trial_spawner
36,334,336 vault
337,338,339,340,341 pale_moss_carpet
342 pale_hanging_moss`;

/** Names from before 1.13, and their properties for each data value. */
export const DATA_VALUES: string = `acacia_button,birch_button,dark_oak_button,jungle_button,spruce_button,stone_button,wooden_button button_pressed_bit=0,facing_direction=0 button_pressed_bit=0,facing_direction=1 button_pressed_bit=0,facing_direction=2 button_pressed_bit=0,facing_direction=3 button_pressed_bit=0,facing_direction=4 button_pressed_bit=0,facing_direction=5 button_pressed_bit=0,facing_direction=6 button_pressed_bit=0,facing_direction=7 button_pressed_bit=1,facing_direction=0 button_pressed_bit=1,facing_direction=1 button_pressed_bit=1,facing_direction=2 button_pressed_bit=1,facing_direction=3 button_pressed_bit=1,facing_direction=4 button_pressed_bit=1,facing_direction=5 button_pressed_bit=1,facing_direction=6 button_pressed_bit=1,facing_direction=7
acacia_door,birch_door,dark_oak_door,iron_door,jungle_door,spruce_door,wooden_door direction=0,door_hinge_bit=0,open_bit=0,upper_block_bit=0 direction=1,door_hinge_bit=1,open_bit=0,upper_block_bit=0 direction=2,door_hinge_bit=0,open_bit=0,upper_block_bit=0 direction=3,door_hinge_bit=1,open_bit=0,upper_block_bit=0 direction=0,door_hinge_bit=0,open_bit=1,upper_block_bit=0 direction=1,door_hinge_bit=1,open_bit=1,upper_block_bit=0 direction=2,door_hinge_bit=0,open_bit=1,upper_block_bit=0 direction=3,door_hinge_bit=1,open_bit=1,upper_block_bit=0 direction=0,door_hinge_bit=0,open_bit=0,upper_block_bit=1 direction=1,door_hinge_bit=1,open_bit=0,upper_block_bit=1 direction=2,door_hinge_bit=0,open_bit=0,upper_block_bit=1 direction=3,door_hinge_bit=1,open_bit=0,upper_block_bit=1 direction=0,door_hinge_bit=0,open_bit=1,upper_block_bit=1 direction=1,door_hinge_bit=1,open_bit=1,upper_block_bit=1 direction=2,door_hinge_bit=0,open_bit=1,upper_block_bit=1 direction=3,door_hinge_bit=1,open_bit=1,upper_block_bit=1 direction=0,door_hinge_bit=0,open_bit=0,upper_block_bit=0 direction=1,door_hinge_bit=1,open_bit=0,upper_block_bit=0 direction=2,door_hinge_bit=0,open_bit=0,upper_block_bit=0 direction=3,door_hinge_bit=1,open_bit=0,upper_block_bit=0 direction=0,door_hinge_bit=0,open_bit=1,upper_block_bit=0 direction=1,door_hinge_bit=1,open_bit=1,upper_block_bit=0 direction=2,door_hinge_bit=0,open_bit=1,upper_block_bit=0 direction=3,door_hinge_bit=1,open_bit=1,upper_block_bit=0 direction=0,door_hinge_bit=0,open_bit=0,upper_block_bit=1 direction=1,door_hinge_bit=1,open_bit=0,upper_block_bit=1 direction=2,door_hinge_bit=0,open_bit=0,upper_block_bit=1 direction=3,door_hinge_bit=1,open_bit=0,upper_block_bit=1 direction=0,door_hinge_bit=0,open_bit=1,upper_block_bit=1 direction=1,door_hinge_bit=1,open_bit=1,upper_block_bit=1 direction=2,door_hinge_bit=0,open_bit=1,upper_block_bit=1 direction=3,door_hinge_bit=1,open_bit=1,upper_block_bit=1
acacia_fence_gate,birch_fence_gate,dark_oak_fence_gate,fence_gate,jungle_fence_gate,spruce_fence_gate direction=0,in_wall_bit=0,open_bit=0 direction=1,in_wall_bit=0,open_bit=0 direction=2,in_wall_bit=0,open_bit=0 direction=3,in_wall_bit=0,open_bit=0 direction=0,in_wall_bit=0,open_bit=1 direction=1,in_wall_bit=0,open_bit=1 direction=2,in_wall_bit=0,open_bit=1 direction=3,in_wall_bit=0,open_bit=1 direction=0,in_wall_bit=1,open_bit=0 direction=1,in_wall_bit=1,open_bit=0 direction=2,in_wall_bit=1,open_bit=0 direction=3,in_wall_bit=1,open_bit=0 direction=0,in_wall_bit=1,open_bit=1 direction=1,in_wall_bit=1,open_bit=1 direction=2,in_wall_bit=1,open_bit=1 direction=3,in_wall_bit=1,open_bit=1
acacia_pressure_plate,birch_pressure_plate,dark_oak_pressure_plate,daylight_detector,daylight_detector_inverted,heavy_weighted_pressure_plate,jungle_pressure_plate,light_weighted_pressure_plate,redstone_wire,spruce_pressure_plate,stone_pressure_plate,wooden_pressure_plate redstone_signal=0 redstone_signal=1 redstone_signal=2 redstone_signal=3 redstone_signal=4 redstone_signal=5 redstone_signal=6 redstone_signal=7 redstone_signal=8 redstone_signal=9 redstone_signal=10 redstone_signal=11 redstone_signal=12 redstone_signal=13 redstone_signal=14 redstone_signal=15
acacia_stairs,andesite_stairs,birch_stairs,brick_stairs,dark_oak_stairs,dark_prismarine_stairs,diorite_stairs,end_brick_stairs,granite_stairs,jungle_stairs,mossy_cobblestone_stairs,mossy_stone_brick_stairs,nether_brick_stairs,normal_stone_stairs,oak_stairs,polished_andesite_stairs,polished_diorite_stairs,polished_granite_stairs,prismarine_bricks_stairs,prismarine_stairs,purpur_stairs,quartz_stairs,red_nether_brick_stairs,red_sandstone_stairs,sandstone_stairs,smooth_quartz_stairs,smooth_red_sandstone_stairs,smooth_sandstone_stairs,spruce_stairs,stone_brick_stairs,stone_stairs upside_down_bit=0,weirdo_direction=0 upside_down_bit=0,weirdo_direction=1 upside_down_bit=0,weirdo_direction=2 upside_down_bit=0,weirdo_direction=3 upside_down_bit=1,weirdo_direction=0 upside_down_bit=1,weirdo_direction=1 upside_down_bit=1,weirdo_direction=2 upside_down_bit=1,weirdo_direction=3
acacia_standing_sign,birch_standing_sign,darkoak_standing_sign,jungle_standing_sign,spruce_standing_sign,standing_banner,standing_sign ground_sign_direction=0 ground_sign_direction=1 ground_sign_direction=2 ground_sign_direction=3 ground_sign_direction=4 ground_sign_direction=5 ground_sign_direction=6 ground_sign_direction=7 ground_sign_direction=8 ground_sign_direction=9 ground_sign_direction=10 ground_sign_direction=11 ground_sign_direction=12 ground_sign_direction=13 ground_sign_direction=14 ground_sign_direction=15
acacia_trapdoor,birch_trapdoor,dark_oak_trapdoor,iron_trapdoor,jungle_trapdoor,spruce_trapdoor,trapdoor direction=0,open_bit=0,upside_down_bit=0 direction=1,open_bit=0,upside_down_bit=0 direction=2,open_bit=0,upside_down_bit=0 direction=3,open_bit=0,upside_down_bit=0 direction=0,open_bit=0,upside_down_bit=1 direction=1,open_bit=0,upside_down_bit=1 direction=2,open_bit=0,upside_down_bit=1 direction=3,open_bit=0,upside_down_bit=1 direction=0,open_bit=1,upside_down_bit=0 direction=1,open_bit=1,upside_down_bit=0 direction=2,open_bit=1,upside_down_bit=0 direction=3,open_bit=1,upside_down_bit=0 direction=0,open_bit=1,upside_down_bit=1 direction=1,open_bit=1,upside_down_bit=1 direction=2,open_bit=1,upside_down_bit=1 direction=3,open_bit=1,upside_down_bit=1
acacia_wall_sign,birch_wall_sign,black_glazed_terracotta,blast_furnace,blue_glazed_terracotta,brown_glazed_terracotta,chest,cyan_glazed_terracotta,darkoak_wall_sign,end_rod,ender_chest,furnace,gray_glazed_terracotta,green_glazed_terracotta,jigsaw,jungle_wall_sign,ladder,light_blue_glazed_terracotta,lime_glazed_terracotta,lit_blast_furnace,lit_furnace,lit_smoker,magenta_glazed_terracotta,orange_glazed_terracotta,pink_glazed_terracotta,piston,pistonArmCollision,purple_glazed_terracotta,red_glazed_terracotta,silver_glazed_terracotta,smoker,spruce_wall_sign,sticky_piston,stonecutter_block,trapped_chest,wall_banner,wall_sign,white_glazed_terracotta,yellow_glazed_terracotta facing_direction=0 facing_direction=1 facing_direction=2 facing_direction=3 facing_direction=4 facing_direction=5 facing_direction=6 facing_direction=7
activator_rail,detector_rail,golden_rail rail_data_bit=0,rail_direction=0 rail_data_bit=0,rail_direction=1 rail_data_bit=0,rail_direction=2 rail_data_bit=0,rail_direction=3 rail_data_bit=0,rail_direction=4 rail_data_bit=0,rail_direction=5 rail_data_bit=0,rail_direction=6 rail_data_bit=0,rail_direction=7 rail_data_bit=1,rail_direction=0 rail_data_bit=1,rail_direction=1 rail_data_bit=1,rail_direction=2 rail_data_bit=1,rail_direction=3 rail_data_bit=1,rail_direction=4 rail_data_bit=1,rail_direction=5 rail_data_bit=1,rail_direction=6 rail_data_bit=1,rail_direction=7
anvil damage=undamaged,direction=0 damage=undamaged,direction=1 damage=undamaged,direction=2 damage=undamaged,direction=3 damage=slightly_damaged,direction=0 damage=slightly_damaged,direction=1 damage=slightly_damaged,direction=2 damage=slightly_damaged,direction=3 damage=very_damaged,direction=0 damage=very_damaged,direction=1 damage=very_damaged,direction=2 damage=very_damaged,direction=3 damage=broken,direction=0 damage=broken,direction=1 damage=broken,direction=2 damage=broken,direction=3
bamboo age_bit=0,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thin age_bit=0,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thick age_bit=0,bamboo_leaf_size=small_leaves,bamboo_stalk_thickness=thin age_bit=0,bamboo_leaf_size=small_leaves,bamboo_stalk_thickness=thick age_bit=0,bamboo_leaf_size=large_leaves,bamboo_stalk_thickness=thin age_bit=0,bamboo_leaf_size=large_leaves,bamboo_stalk_thickness=thick age_bit=0,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thin age_bit=0,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thick age_bit=1,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thin age_bit=1,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thick age_bit=1,bamboo_leaf_size=small_leaves,bamboo_stalk_thickness=thin age_bit=1,bamboo_leaf_size=small_leaves,bamboo_stalk_thickness=thick age_bit=1,bamboo_leaf_size=large_leaves,bamboo_stalk_thickness=thin age_bit=1,bamboo_leaf_size=large_leaves,bamboo_stalk_thickness=thick age_bit=1,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thin age_bit=1,bamboo_leaf_size=no_leaves,bamboo_stalk_thickness=thick
bamboo_sapling age_bit=0,sapling_type=oak age_bit=1,sapling_type=oak age_bit=0,sapling_type=spruce age_bit=1,sapling_type=spruce age_bit=0,sapling_type=birch age_bit=1,sapling_type=birch age_bit=0,sapling_type=jungle age_bit=1,sapling_type=jungle age_bit=0,sapling_type=acacia age_bit=1,sapling_type=acacia age_bit=0,sapling_type=dark_oak age_bit=1,sapling_type=dark_oak age_bit=0,sapling_type=oak age_bit=1,sapling_type=oak age_bit=0,sapling_type=oak age_bit=1,sapling_type=oak
barrel,lever facing_direction=0,open_bit=0 facing_direction=1,open_bit=0 facing_direction=2,open_bit=0 facing_direction=3,open_bit=0 facing_direction=4,open_bit=0 facing_direction=5,open_bit=0 facing_direction=6,open_bit=0 facing_direction=7,open_bit=0 facing_direction=0,open_bit=1 facing_direction=1,open_bit=1 facing_direction=2,open_bit=1 facing_direction=3,open_bit=1 facing_direction=4,open_bit=1 facing_direction=5,open_bit=1 facing_direction=6,open_bit=1 facing_direction=7,open_bit=1
bed direction=0,head_piece_bit=0,occupied_bit=0 direction=1,head_piece_bit=0,occupied_bit=0 direction=2,head_piece_bit=0,occupied_bit=0 direction=3,head_piece_bit=0,occupied_bit=0 direction=0,head_piece_bit=0,occupied_bit=1 direction=1,head_piece_bit=0,occupied_bit=1 direction=2,head_piece_bit=0,occupied_bit=1 direction=3,head_piece_bit=0,occupied_bit=1 direction=0,head_piece_bit=1,occupied_bit=0 direction=1,head_piece_bit=1,occupied_bit=0 direction=2,head_piece_bit=1,occupied_bit=0 direction=3,head_piece_bit=1,occupied_bit=0 direction=0,head_piece_bit=1,occupied_bit=1 direction=1,head_piece_bit=1,occupied_bit=1 direction=2,head_piece_bit=1,occupied_bit=1 direction=3,head_piece_bit=1,occupied_bit=1
bedrock infiniburn_bit=0 infiniburn_bit=1
beetroot,carrots,melon_stem,potatoes,pumpkin_stem,sweet_berry_bush,wheat growth=0 growth=1 growth=2 growth=3 growth=4 growth=5 growth=6 growth=7
bell attachment=standing,direction=0,toggle_bit=0 attachment=standing,direction=1,toggle_bit=0 attachment=standing,direction=2,toggle_bit=0 attachment=standing,direction=3,toggle_bit=0 attachment=hanging,direction=0,toggle_bit=0 attachment=hanging,direction=1,toggle_bit=0 attachment=hanging,direction=2,toggle_bit=0 attachment=hanging,direction=3,toggle_bit=0 attachment=side,direction=0,toggle_bit=0 attachment=side,direction=1,toggle_bit=0 attachment=side,direction=2,toggle_bit=0 attachment=side,direction=3,toggle_bit=0 attachment=multiple,direction=0,toggle_bit=0 attachment=multiple,direction=1,toggle_bit=0 attachment=multiple,direction=2,toggle_bit=0 attachment=multiple,direction=3,toggle_bit=0 attachment=standing,direction=0,toggle_bit=1 attachment=standing,direction=1,toggle_bit=1 attachment=standing,direction=2,toggle_bit=1 attachment=standing,direction=3,toggle_bit=1 attachment=hanging,direction=0,toggle_bit=1 attachment=hanging,direction=1,toggle_bit=1 attachment=hanging,direction=2,toggle_bit=1 attachment=hanging,direction=3,toggle_bit=1 attachment=side,direction=0,toggle_bit=1 attachment=side,direction=1,toggle_bit=1 attachment=side,direction=2,toggle_bit=1 attachment=side,direction=3,toggle_bit=1 attachment=multiple,direction=0,toggle_bit=1 attachment=multiple,direction=1,toggle_bit=1 attachment=multiple,direction=2,toggle_bit=1 attachment=multiple,direction=3,toggle_bit=1
bone_block,hay_block deprecated=0,direction=0 deprecated=1,direction=0 deprecated=2,direction=0 deprecated=3,direction=0 deprecated=0,direction=1 deprecated=1,direction=1 deprecated=2,direction=1 deprecated=3,direction=1 deprecated=0,direction=2 deprecated=1,direction=2 deprecated=2,direction=2 deprecated=3,direction=2 deprecated=0,direction=3 deprecated=1,direction=3 deprecated=2,direction=3 deprecated=3,direction=3
brewing_stand brewing_stand_slot_a_bit=0,brewing_stand_slot_b_bit=0,brewing_stand_slot_c_bit=0 brewing_stand_slot_a_bit=1,brewing_stand_slot_b_bit=0,brewing_stand_slot_c_bit=0 brewing_stand_slot_a_bit=0,brewing_stand_slot_b_bit=1,brewing_stand_slot_c_bit=0 brewing_stand_slot_a_bit=1,brewing_stand_slot_b_bit=1,brewing_stand_slot_c_bit=0 brewing_stand_slot_a_bit=0,brewing_stand_slot_b_bit=0,brewing_stand_slot_c_bit=1 brewing_stand_slot_a_bit=1,brewing_stand_slot_b_bit=0,brewing_stand_slot_c_bit=1 brewing_stand_slot_a_bit=0,brewing_stand_slot_b_bit=1,brewing_stand_slot_c_bit=1 brewing_stand_slot_a_bit=1,brewing_stand_slot_b_bit=1,brewing_stand_slot_c_bit=1
brown_mushroom_block,red_mushroom_block huge_mushroom_bits=0 huge_mushroom_bits=1 huge_mushroom_bits=2 huge_mushroom_bits=3 huge_mushroom_bits=4 huge_mushroom_bits=5 huge_mushroom_bits=6 huge_mushroom_bits=7 huge_mushroom_bits=8 huge_mushroom_bits=9 huge_mushroom_bits=10 huge_mushroom_bits=11 huge_mushroom_bits=12 huge_mushroom_bits=13 huge_mushroom_bits=14 huge_mushroom_bits=15
bubble_column drag_down=0 drag_down=1
cactus,fire,kelp,reeds age=0 age=1 age=2 age=3 age=4 age=5 age=6 age=7 age=8 age=9 age=10 age=11 age=12 age=13 age=14 age=15
cake bite_counter=0 bite_counter=1 bite_counter=2 bite_counter=3 bite_counter=4 bite_counter=5 bite_counter=6 bite_counter=7
campfire direction=0,extinguished=0 direction=1,extinguished=0 direction=2,extinguished=0 direction=3,extinguished=0 direction=0,extinguished=1 direction=1,extinguished=1 direction=2,extinguished=1 direction=3,extinguished=1
carpet,concrete,concretePowder,hard_stained_glass,hard_stained_glass_pane,shulker_box,stained_glass,stained_glass_pane,stained_hardened_clay,wool color=white color=orange color=magenta color=light_blue color=yellow color=lime color=pink color=gray color=silver color=cyan color=purple color=blue color=brown color=green color=red color=black
carved_pumpkin,lit_pumpkin,loom,pumpkin,stripped_acacia_log,stripped_birch_log,stripped_dark_oak_log,stripped_jungle_log,stripped_oak_log,stripped_spruce_log direction=0 direction=1 direction=2 direction=3
cauldron,lava_cauldron cauldron_liquid=water,fill_level=0 cauldron_liquid=water,fill_level=1 cauldron_liquid=water,fill_level=2 cauldron_liquid=water,fill_level=3 cauldron_liquid=water,fill_level=4 cauldron_liquid=water,fill_level=5 cauldron_liquid=water,fill_level=6 cauldron_liquid=water,fill_level=7 cauldron_liquid=lava,fill_level=0 cauldron_liquid=lava,fill_level=1 cauldron_liquid=lava,fill_level=2 cauldron_liquid=lava,fill_level=3 cauldron_liquid=lava,fill_level=4 cauldron_liquid=lava,fill_level=5 cauldron_liquid=lava,fill_level=6 cauldron_liquid=lava,fill_level=7
chain_command_block,command_block,repeating_command_block conditional_bit=0,facing_direction=0 conditional_bit=0,facing_direction=1 conditional_bit=0,facing_direction=2 conditional_bit=0,facing_direction=3 conditional_bit=0,facing_direction=4 conditional_bit=0,facing_direction=5 conditional_bit=0,facing_direction=6 conditional_bit=0,facing_direction=7 conditional_bit=1,facing_direction=0 conditional_bit=1,facing_direction=1 conditional_bit=1,facing_direction=2 conditional_bit=1,facing_direction=3 conditional_bit=1,facing_direction=4 conditional_bit=1,facing_direction=5 conditional_bit=1,facing_direction=6 conditional_bit=1,facing_direction=7
chemistry_table chemistry_table_type=compound_creator,direction=0 chemistry_table_type=compound_creator,direction=1 chemistry_table_type=compound_creator,direction=2 chemistry_table_type=compound_creator,direction=3 chemistry_table_type=material_reducer,direction=0 chemistry_table_type=material_reducer,direction=1 chemistry_table_type=material_reducer,direction=2 chemistry_table_type=material_reducer,direction=3 chemistry_table_type=element_constructor,direction=0 chemistry_table_type=element_constructor,direction=1 chemistry_table_type=element_constructor,direction=2 chemistry_table_type=element_constructor,direction=3 chemistry_table_type=lab_table,direction=0 chemistry_table_type=lab_table,direction=1 chemistry_table_type=lab_table,direction=2 chemistry_table_type=lab_table,direction=3
chorus_flower age=0 age=1 age=2 age=3 age=4 age=5 age=6 age=7
cobblestone_wall wall_block_type=cobblestone wall_block_type=mossy_cobblestone wall_block_type=granite wall_block_type=diorite wall_block_type=andesite wall_block_type=sandstone wall_block_type=brick wall_block_type=stone_brick wall_block_type=mossy_stone_brick wall_block_type=nether_brick wall_block_type=end_brick wall_block_type=prismarine wall_block_type=red_sandstone wall_block_type=red_nether_brick wall_block_type=cobblestone wall_block_type=cobblestone
cocoa age=0,direction=0 age=0,direction=1 age=0,direction=2 age=0,direction=3 age=1,direction=0 age=1,direction=1 age=1,direction=2 age=1,direction=3 age=2,direction=0 age=2,direction=1 age=2,direction=2 age=2,direction=3 age=3,direction=0 age=3,direction=1 age=3,direction=2 age=3,direction=3
colored_torch_bp,colored_torch_rg color_bit=0,torch_facing_direction=unknown color_bit=0,torch_facing_direction=west color_bit=0,torch_facing_direction=east color_bit=0,torch_facing_direction=north color_bit=0,torch_facing_direction=south color_bit=0,torch_facing_direction=top color_bit=0,torch_facing_direction=unknown color_bit=0,torch_facing_direction=unknown color_bit=1,torch_facing_direction=unknown color_bit=1,torch_facing_direction=west color_bit=1,torch_facing_direction=east color_bit=1,torch_facing_direction=north color_bit=1,torch_facing_direction=south color_bit=1,torch_facing_direction=top color_bit=1,torch_facing_direction=unknown color_bit=1,torch_facing_direction=unknown
composter composter_fill_level=0 composter_fill_level=1 composter_fill_level=2 composter_fill_level=3 composter_fill_level=4 composter_fill_level=5 composter_fill_level=6 composter_fill_level=7 composter_fill_level=8 composter_fill_level=9 composter_fill_level=10 composter_fill_level=11 composter_fill_level=12 composter_fill_level=13 composter_fill_level=14 composter_fill_level=15
coral coral_color=blue coral_color=pink coral_color=purple coral_color=red coral_color=yellow coral_color=blue coral_color=blue coral_color=blue
coral_block coral_color=blue,dead_bit=0 coral_color=pink,dead_bit=0 coral_color=purple,dead_bit=0 coral_color=red,dead_bit=0 coral_color=yellow,dead_bit=0 coral_color=blue,dead_bit=0 coral_color=blue,dead_bit=0 coral_color=blue,dead_bit=0 coral_color=blue,dead_bit=1 coral_color=pink,dead_bit=1 coral_color=purple,dead_bit=1 coral_color=red,dead_bit=1 coral_color=yellow,dead_bit=1 coral_color=blue,dead_bit=1 coral_color=blue,dead_bit=1 coral_color=blue,dead_bit=1
coral_fan,coral_fan_dead coral_color=blue,coral_fan_direction=0 coral_color=pink,coral_fan_direction=0 coral_color=purple,coral_fan_direction=0 coral_color=red,coral_fan_direction=0 coral_color=yellow,coral_fan_direction=0 coral_color=blue,coral_fan_direction=0 coral_color=blue,coral_fan_direction=0 coral_color=blue,coral_fan_direction=0 coral_color=blue,coral_fan_direction=1 coral_color=pink,coral_fan_direction=1 coral_color=purple,coral_fan_direction=1 coral_color=red,coral_fan_direction=1 coral_color=yellow,coral_fan_direction=1 coral_color=blue,coral_fan_direction=1 coral_color=blue,coral_fan_direction=1 coral_color=blue,coral_fan_direction=1
coral_fan_hang,coral_fan_hang2,coral_fan_hang3 coral_direction=0,coral_hang_type_bit=0,dead_bit=0 coral_direction=0,coral_hang_type_bit=1,dead_bit=0 coral_direction=0,coral_hang_type_bit=0,dead_bit=1 coral_direction=0,coral_hang_type_bit=1,dead_bit=1 coral_direction=1,coral_hang_type_bit=0,dead_bit=0 coral_direction=1,coral_hang_type_bit=1,dead_bit=0 coral_direction=1,coral_hang_type_bit=0,dead_bit=1 coral_direction=1,coral_hang_type_bit=1,dead_bit=1 coral_direction=2,coral_hang_type_bit=0,dead_bit=0 coral_direction=2,coral_hang_type_bit=1,dead_bit=0 coral_direction=2,coral_hang_type_bit=0,dead_bit=1 coral_direction=2,coral_hang_type_bit=1,dead_bit=1 coral_direction=3,coral_hang_type_bit=0,dead_bit=0 coral_direction=3,coral_hang_type_bit=1,dead_bit=0 coral_direction=3,coral_hang_type_bit=0,dead_bit=1 coral_direction=3,coral_hang_type_bit=1,dead_bit=1
dirt dirt_type=normal dirt_type=coarse
dispenser,dropper facing_direction=0,triggered_bit=0 facing_direction=1,triggered_bit=0 facing_direction=2,triggered_bit=0 facing_direction=3,triggered_bit=0 facing_direction=4,triggered_bit=0 facing_direction=5,triggered_bit=0 facing_direction=6,triggered_bit=0 facing_direction=7,triggered_bit=0 facing_direction=0,triggered_bit=1 facing_direction=1,triggered_bit=1 facing_direction=2,triggered_bit=1 facing_direction=3,triggered_bit=1 facing_direction=4,triggered_bit=1 facing_direction=5,triggered_bit=1 facing_direction=6,triggered_bit=1 facing_direction=7,triggered_bit=1
double_plant double_plant_type=sunflower,upper_block_bit=0 double_plant_type=syringa,upper_block_bit=0 double_plant_type=grass,upper_block_bit=0 double_plant_type=fern,upper_block_bit=0 double_plant_type=rose,upper_block_bit=0 double_plant_type=paeonia,upper_block_bit=0 double_plant_type=sunflower,upper_block_bit=0 double_plant_type=sunflower,upper_block_bit=0 double_plant_type=sunflower,upper_block_bit=1 double_plant_type=syringa,upper_block_bit=1 double_plant_type=grass,upper_block_bit=1 double_plant_type=fern,upper_block_bit=1 double_plant_type=rose,upper_block_bit=1 double_plant_type=paeonia,upper_block_bit=1 double_plant_type=sunflower,upper_block_bit=1 double_plant_type=sunflower,upper_block_bit=1
double_stone_slab,stone_slab stone_slab_type=smooth_stone,top_slot_bit=0 stone_slab_type=sandstone,top_slot_bit=0 stone_slab_type=wood,top_slot_bit=0 stone_slab_type=cobblestone,top_slot_bit=0 stone_slab_type=brick,top_slot_bit=0 stone_slab_type=stone_brick,top_slot_bit=0 stone_slab_type=quartz,top_slot_bit=0 stone_slab_type=nether_brick,top_slot_bit=0 stone_slab_type=smooth_stone,top_slot_bit=1 stone_slab_type=sandstone,top_slot_bit=1 stone_slab_type=wood,top_slot_bit=1 stone_slab_type=cobblestone,top_slot_bit=1 stone_slab_type=brick,top_slot_bit=1 stone_slab_type=stone_brick,top_slot_bit=1 stone_slab_type=quartz,top_slot_bit=1 stone_slab_type=nether_brick,top_slot_bit=1
double_stone_slab2,stone_slab2 stone_slab_type_2=red_sandstone,top_slot_bit=0 stone_slab_type_2=purpur,top_slot_bit=0 stone_slab_type_2=prismarine_rough,top_slot_bit=0 stone_slab_type_2=prismarine_dark,top_slot_bit=0 stone_slab_type_2=prismarine_brick,top_slot_bit=0 stone_slab_type_2=mossy_cobblestone,top_slot_bit=0 stone_slab_type_2=smooth_sandstone,top_slot_bit=0 stone_slab_type_2=red_nether_brick,top_slot_bit=0 stone_slab_type_2=red_sandstone,top_slot_bit=1 stone_slab_type_2=purpur,top_slot_bit=1 stone_slab_type_2=prismarine_rough,top_slot_bit=1 stone_slab_type_2=prismarine_dark,top_slot_bit=1 stone_slab_type_2=prismarine_brick,top_slot_bit=1 stone_slab_type_2=mossy_cobblestone,top_slot_bit=1 stone_slab_type_2=smooth_sandstone,top_slot_bit=1 stone_slab_type_2=red_nether_brick,top_slot_bit=1
double_stone_slab3,stone_slab3 stone_slab_type_3=end_stone_brick,top_slot_bit=0 stone_slab_type_3=smooth_red_sandstone,top_slot_bit=0 stone_slab_type_3=polished_andesite,top_slot_bit=0 stone_slab_type_3=andesite,top_slot_bit=0 stone_slab_type_3=diorite,top_slot_bit=0 stone_slab_type_3=polished_diorite,top_slot_bit=0 stone_slab_type_3=granite,top_slot_bit=0 stone_slab_type_3=polished_granite,top_slot_bit=0 stone_slab_type_3=end_stone_brick,top_slot_bit=1 stone_slab_type_3=smooth_red_sandstone,top_slot_bit=1 stone_slab_type_3=polished_andesite,top_slot_bit=1 stone_slab_type_3=andesite,top_slot_bit=1 stone_slab_type_3=diorite,top_slot_bit=1 stone_slab_type_3=polished_diorite,top_slot_bit=1 stone_slab_type_3=granite,top_slot_bit=1 stone_slab_type_3=polished_granite,top_slot_bit=1
double_stone_slab4,stone_slab4 stone_slab_type_4=mossy_stone_brick,top_slot_bit=0 stone_slab_type_4=smooth_quartz,top_slot_bit=0 stone_slab_type_4=stone,top_slot_bit=0 stone_slab_type_4=cut_sandstone,top_slot_bit=0 stone_slab_type_4=cut_red_sandstone,top_slot_bit=0 stone_slab_type_4=mossy_stone_brick,top_slot_bit=0 stone_slab_type_4=mossy_stone_brick,top_slot_bit=0 stone_slab_type_4=mossy_stone_brick,top_slot_bit=0 stone_slab_type_4=mossy_stone_brick,top_slot_bit=1 stone_slab_type_4=smooth_quartz,top_slot_bit=1 stone_slab_type_4=stone,top_slot_bit=1 stone_slab_type_4=cut_sandstone,top_slot_bit=1 stone_slab_type_4=cut_red_sandstone,top_slot_bit=1 stone_slab_type_4=mossy_stone_brick,top_slot_bit=1 stone_slab_type_4=mossy_stone_brick,top_slot_bit=1 stone_slab_type_4=mossy_stone_brick,top_slot_bit=1
double_wooden_slab,wooden_slab top_slot_bit=0,wood_type=oak top_slot_bit=0,wood_type=spruce top_slot_bit=0,wood_type=birch top_slot_bit=0,wood_type=jungle top_slot_bit=0,wood_type=acacia top_slot_bit=0,wood_type=dark_oak top_slot_bit=0,wood_type=oak top_slot_bit=0,wood_type=oak top_slot_bit=1,wood_type=oak top_slot_bit=1,wood_type=spruce top_slot_bit=1,wood_type=birch top_slot_bit=1,wood_type=jungle top_slot_bit=1,wood_type=acacia top_slot_bit=1,wood_type=dark_oak top_slot_bit=1,wood_type=oak top_slot_bit=1,wood_type=oak
end_portal_frame direction=0,end_portal_eye_bit=0 direction=1,end_portal_eye_bit=0 direction=2,end_portal_eye_bit=0 direction=3,end_portal_eye_bit=0 direction=0,end_portal_eye_bit=1 direction=1,end_portal_eye_bit=1 direction=2,end_portal_eye_bit=1 direction=3,end_portal_eye_bit=1
farmland moisturized_amount=0 moisturized_amount=1 moisturized_amount=2 moisturized_amount=3 moisturized_amount=4 moisturized_amount=5 moisturized_amount=6 moisturized_amount=7
fence,planks wood_type=oak wood_type=spruce wood_type=birch wood_type=jungle wood_type=acacia wood_type=dark_oak wood_type=oak wood_type=oak
flower_pot update_bit=0 update_bit=1
flowing_lava,flowing_water,lava,water liquid_depth=0 liquid_depth=1 liquid_depth=2 liquid_depth=3 liquid_depth=4 liquid_depth=5 liquid_depth=6 liquid_depth=7 liquid_depth=8 liquid_depth=9 liquid_depth=10 liquid_depth=11 liquid_depth=12 liquid_depth=13 liquid_depth=14 liquid_depth=15
frame item_frame_map_bit=0,weirdo_direction=0 item_frame_map_bit=0,weirdo_direction=1 item_frame_map_bit=0,weirdo_direction=2 item_frame_map_bit=0,weirdo_direction=3 item_frame_map_bit=1,weirdo_direction=0 item_frame_map_bit=1,weirdo_direction=1 item_frame_map_bit=1,weirdo_direction=2 item_frame_map_bit=1,weirdo_direction=3
frosted_ice,nether_wart age=0 age=1 age=2 age=3
grindstone attachment=standing,direction=0 attachment=standing,direction=1 attachment=standing,direction=2 attachment=standing,direction=3 attachment=hanging,direction=0 attachment=hanging,direction=1 attachment=hanging,direction=2 attachment=hanging,direction=3 attachment=side,direction=0 attachment=side,direction=1 attachment=side,direction=2 attachment=side,direction=3 attachment=multiple,direction=0 attachment=multiple,direction=1 attachment=multiple,direction=2 attachment=multiple,direction=3
hopper facing_direction=0,toggle_bit=0 facing_direction=1,toggle_bit=0 facing_direction=2,toggle_bit=0 facing_direction=3,toggle_bit=0 facing_direction=4,toggle_bit=0 facing_direction=5,toggle_bit=0 facing_direction=6,toggle_bit=0 facing_direction=7,toggle_bit=0 facing_direction=0,toggle_bit=1 facing_direction=1,toggle_bit=1 facing_direction=2,toggle_bit=1 facing_direction=3,toggle_bit=1 facing_direction=4,toggle_bit=1 facing_direction=5,toggle_bit=1 facing_direction=6,toggle_bit=1 facing_direction=7,toggle_bit=1
lantern hanging=0 hanging=1
leaves old_leaf_type=oak,persistent_bit=0,update_bit=0 old_leaf_type=spruce,persistent_bit=0,update_bit=0 old_leaf_type=birch,persistent_bit=0,update_bit=0 old_leaf_type=jungle,persistent_bit=0,update_bit=0 old_leaf_type=oak,persistent_bit=0,update_bit=1 old_leaf_type=spruce,persistent_bit=0,update_bit=1 old_leaf_type=birch,persistent_bit=0,update_bit=1 old_leaf_type=jungle,persistent_bit=0,update_bit=1 old_leaf_type=oak,persistent_bit=1,update_bit=0 old_leaf_type=spruce,persistent_bit=1,update_bit=0 old_leaf_type=birch,persistent_bit=1,update_bit=0 old_leaf_type=jungle,persistent_bit=1,update_bit=0 old_leaf_type=oak,persistent_bit=1,update_bit=1 old_leaf_type=spruce,persistent_bit=1,update_bit=1 old_leaf_type=birch,persistent_bit=1,update_bit=1 old_leaf_type=jungle,persistent_bit=1,update_bit=1
leaves2 new_leaf_type=acacia,persistent_bit=0,update_bit=0 new_leaf_type=dark_oak,persistent_bit=0,update_bit=0 new_leaf_type=acacia,persistent_bit=0,update_bit=0 new_leaf_type=acacia,persistent_bit=0,update_bit=0 new_leaf_type=acacia,persistent_bit=0,update_bit=1 new_leaf_type=dark_oak,persistent_bit=0,update_bit=1 new_leaf_type=acacia,persistent_bit=0,update_bit=1 new_leaf_type=acacia,persistent_bit=0,update_bit=1 new_leaf_type=acacia,persistent_bit=1,update_bit=0 new_leaf_type=dark_oak,persistent_bit=1,update_bit=0 new_leaf_type=acacia,persistent_bit=1,update_bit=0 new_leaf_type=acacia,persistent_bit=1,update_bit=0 new_leaf_type=acacia,persistent_bit=1,update_bit=1 new_leaf_type=dark_oak,persistent_bit=1,update_bit=1 new_leaf_type=acacia,persistent_bit=1,update_bit=1 new_leaf_type=acacia,persistent_bit=1,update_bit=1
lectern direction=0,powered_bit=0 direction=1,powered_bit=0 direction=2,powered_bit=0 direction=3,powered_bit=0 direction=0,powered_bit=1 direction=1,powered_bit=1 direction=2,powered_bit=1 direction=3,powered_bit=1
log direction=0,old_log_type=oak direction=0,old_log_type=spruce direction=0,old_log_type=birch direction=0,old_log_type=jungle direction=1,old_log_type=oak direction=1,old_log_type=spruce direction=1,old_log_type=birch direction=1,old_log_type=jungle direction=2,old_log_type=oak direction=2,old_log_type=spruce direction=2,old_log_type=birch direction=2,old_log_type=jungle direction=3,old_log_type=oak direction=3,old_log_type=spruce direction=3,old_log_type=birch direction=3,old_log_type=jungle
log2 direction=0,new_log_type=acacia direction=0,new_log_type=dark_oak direction=0,new_log_type=acacia direction=0,new_log_type=acacia direction=1,new_log_type=acacia direction=1,new_log_type=dark_oak direction=1,new_log_type=acacia direction=1,new_log_type=acacia direction=2,new_log_type=acacia direction=2,new_log_type=dark_oak direction=2,new_log_type=acacia direction=2,new_log_type=acacia direction=3,new_log_type=acacia direction=3,new_log_type=dark_oak direction=3,new_log_type=acacia direction=3,new_log_type=acacia
monster_egg monster_egg_stone_type=stone monster_egg_stone_type=cobblestone monster_egg_stone_type=stone_brick monster_egg_stone_type=mossy_stone_brick monster_egg_stone_type=cracked_stone_brick monster_egg_stone_type=chiseled_stone_brick monster_egg_stone_type=stone monster_egg_stone_type=stone
observer facing_direction=0,powered_bit=0 facing_direction=1,powered_bit=0 facing_direction=2,powered_bit=0 facing_direction=3,powered_bit=0 facing_direction=4,powered_bit=0 facing_direction=5,powered_bit=0 facing_direction=6,powered_bit=0 facing_direction=7,powered_bit=0 facing_direction=0,powered_bit=1 facing_direction=1,powered_bit=1 facing_direction=2,powered_bit=1 facing_direction=3,powered_bit=1 facing_direction=4,powered_bit=1 facing_direction=5,powered_bit=1 facing_direction=6,powered_bit=1 facing_direction=7,powered_bit=1
portal portal_axis=unknown portal_axis=x portal_axis=z portal_axis=unknown
powered_comparator,unpowered_comparator direction=0,output_lit_bit=0,output_subtract_bit=0 direction=1,output_lit_bit=0,output_subtract_bit=0 direction=2,output_lit_bit=0,output_subtract_bit=0 direction=3,output_lit_bit=0,output_subtract_bit=0 direction=0,output_lit_bit=0,output_subtract_bit=1 direction=1,output_lit_bit=0,output_subtract_bit=1 direction=2,output_lit_bit=0,output_subtract_bit=1 direction=3,output_lit_bit=0,output_subtract_bit=1 direction=0,output_lit_bit=1,output_subtract_bit=0 direction=1,output_lit_bit=1,output_subtract_bit=0 direction=2,output_lit_bit=1,output_subtract_bit=0 direction=3,output_lit_bit=1,output_subtract_bit=0 direction=0,output_lit_bit=1,output_subtract_bit=1 direction=1,output_lit_bit=1,output_subtract_bit=1 direction=2,output_lit_bit=1,output_subtract_bit=1 direction=3,output_lit_bit=1,output_subtract_bit=1
powered_repeater,unpowered_repeater direction=0,repeater_delay=0 direction=1,repeater_delay=0 direction=2,repeater_delay=0 direction=3,repeater_delay=0 direction=0,repeater_delay=1 direction=1,repeater_delay=1 direction=2,repeater_delay=1 direction=3,repeater_delay=1 direction=0,repeater_delay=2 direction=1,repeater_delay=2 direction=2,repeater_delay=2 direction=3,repeater_delay=2 direction=0,repeater_delay=3 direction=1,repeater_delay=3 direction=2,repeater_delay=3 direction=3,repeater_delay=3
prismarine prismarine_block_type=default prismarine_block_type=dark prismarine_block_type=bricks prismarine_block_type=default
purpur_block,quartz_block chisel_type=default,direction=0 chisel_type=chiseled,direction=0 chisel_type=lines,direction=0 chisel_type=smooth,direction=0 chisel_type=default,direction=1 chisel_type=chiseled,direction=1 chisel_type=lines,direction=1 chisel_type=smooth,direction=1 chisel_type=default,direction=2 chisel_type=chiseled,direction=2 chisel_type=lines,direction=2 chisel_type=smooth,direction=2 chisel_type=default,direction=3 chisel_type=chiseled,direction=3 chisel_type=lines,direction=3 chisel_type=smooth,direction=3
rail rail_direction=0 rail_direction=1 rail_direction=2 rail_direction=3 rail_direction=4 rail_direction=5 rail_direction=6 rail_direction=7 rail_direction=8 rail_direction=9 rail_direction=10 rail_direction=11 rail_direction=12 rail_direction=13 rail_direction=14 rail_direction=15
red_flower flower_type=poppy flower_type=orchid flower_type=allium flower_type=houstonia flower_type=tulip_red flower_type=tulip_orange flower_type=tulip_white flower_type=tulip_pink flower_type=oxeye flower_type=cornflower flower_type=lily_of_the_valley flower_type=poppy flower_type=poppy flower_type=poppy flower_type=poppy flower_type=poppy
red_sandstone,sandstone sand_stone_type=default sand_stone_type=heiroglyphs sand_stone_type=cut sand_stone_type=smooth
redstone_torch,torch,underwater_torch,unlit_redstone_torch torch_facing_direction=unknown torch_facing_direction=west torch_facing_direction=east torch_facing_direction=north torch_facing_direction=south torch_facing_direction=top torch_facing_direction=unknown torch_facing_direction=unknown
sand sand_type=normal sand_type=red
sapling age_bit=0,sapling_type=oak age_bit=0,sapling_type=spruce age_bit=0,sapling_type=birch age_bit=0,sapling_type=jungle age_bit=0,sapling_type=acacia age_bit=0,sapling_type=dark_oak age_bit=0,sapling_type=oak age_bit=0,sapling_type=oak age_bit=1,sapling_type=oak age_bit=1,sapling_type=spruce age_bit=1,sapling_type=birch age_bit=1,sapling_type=jungle age_bit=1,sapling_type=acacia age_bit=1,sapling_type=dark_oak age_bit=1,sapling_type=oak age_bit=1,sapling_type=oak
scaffolding stability=0,stability_check=0 stability=1,stability_check=0 stability=2,stability_check=0 stability=3,stability_check=0 stability=4,stability_check=0 stability=5,stability_check=0 stability=6,stability_check=0 stability=7,stability_check=0 stability=0,stability_check=1 stability=1,stability_check=1 stability=2,stability_check=1 stability=3,stability_check=1 stability=4,stability_check=1 stability=5,stability_check=1 stability=6,stability_check=1 stability=7,stability_check=1
sea_pickle cluster_count=0,dead_bit=0 cluster_count=1,dead_bit=0 cluster_count=2,dead_bit=0 cluster_count=3,dead_bit=0 cluster_count=0,dead_bit=1 cluster_count=1,dead_bit=1 cluster_count=2,dead_bit=1 cluster_count=3,dead_bit=1
seagrass sea_grass_type=default sea_grass_type=double_top sea_grass_type=double_bot sea_grass_type=default
skull facing_direction=0,no_drop_bit=0 facing_direction=1,no_drop_bit=0 facing_direction=2,no_drop_bit=0 facing_direction=3,no_drop_bit=0 facing_direction=4,no_drop_bit=0 facing_direction=5,no_drop_bit=0 facing_direction=6,no_drop_bit=0 facing_direction=7,no_drop_bit=0 facing_direction=0,no_drop_bit=1 facing_direction=1,no_drop_bit=1 facing_direction=2,no_drop_bit=1 facing_direction=3,no_drop_bit=1 facing_direction=4,no_drop_bit=1 facing_direction=5,no_drop_bit=1 facing_direction=6,no_drop_bit=1 facing_direction=7,no_drop_bit=1
snow_layer covered_bit=0,height=0 covered_bit=0,height=1 covered_bit=0,height=2 covered_bit=0,height=3 covered_bit=0,height=4 covered_bit=0,height=5 covered_bit=0,height=6 covered_bit=0,height=7 covered_bit=1,height=0 covered_bit=1,height=1 covered_bit=1,height=2 covered_bit=1,height=3 covered_bit=1,height=4 covered_bit=1,height=5 covered_bit=1,height=6 covered_bit=1,height=7
sponge sponge_type=dry sponge_type=wet
stone stone_type=stone stone_type=granite stone_type=granite_smooth stone_type=diorite stone_type=diorite_smooth stone_type=andesite stone_type=andesite_smooth stone_type=stone
stonebrick stone_brick_type=default stone_brick_type=mossy stone_brick_type=cracked stone_brick_type=chiseled stone_brick_type=smooth stone_brick_type=default stone_brick_type=default stone_brick_type=default
structure_block structure_block_type=data structure_block_type=save structure_block_type=load structure_block_type=corner structure_block_type=invalid structure_block_type=export structure_block_type=data structure_block_type=data
tallgrass tall_grass_type=default tall_grass_type=tall tall_grass_type=fern tall_grass_type=snow
tnt allow_underwater_bit=0,explode_bit=0 allow_underwater_bit=0,explode_bit=1 allow_underwater_bit=1,explode_bit=0 allow_underwater_bit=1,explode_bit=1
tripWire attached_bit=0,disarmed_bit=0,powered_bit=0,suspended_bit=0 attached_bit=0,disarmed_bit=0,powered_bit=1,suspended_bit=0 attached_bit=0,disarmed_bit=0,powered_bit=0,suspended_bit=1 attached_bit=0,disarmed_bit=0,powered_bit=1,suspended_bit=1 attached_bit=1,disarmed_bit=0,powered_bit=0,suspended_bit=0 attached_bit=1,disarmed_bit=0,powered_bit=1,suspended_bit=0 attached_bit=1,disarmed_bit=0,powered_bit=0,suspended_bit=1 attached_bit=1,disarmed_bit=0,powered_bit=1,suspended_bit=1 attached_bit=0,disarmed_bit=1,powered_bit=0,suspended_bit=0 attached_bit=0,disarmed_bit=1,powered_bit=1,suspended_bit=0 attached_bit=0,disarmed_bit=1,powered_bit=0,suspended_bit=1 attached_bit=0,disarmed_bit=1,powered_bit=1,suspended_bit=1 attached_bit=1,disarmed_bit=1,powered_bit=0,suspended_bit=0 attached_bit=1,disarmed_bit=1,powered_bit=1,suspended_bit=0 attached_bit=1,disarmed_bit=1,powered_bit=0,suspended_bit=1 attached_bit=1,disarmed_bit=1,powered_bit=1,suspended_bit=1
tripwire_hook attached_bit=0,direction=0,powered_bit=0 attached_bit=0,direction=1,powered_bit=0 attached_bit=0,direction=2,powered_bit=0 attached_bit=0,direction=3,powered_bit=0 attached_bit=1,direction=0,powered_bit=0 attached_bit=1,direction=1,powered_bit=0 attached_bit=1,direction=2,powered_bit=0 attached_bit=1,direction=3,powered_bit=0 attached_bit=0,direction=0,powered_bit=1 attached_bit=0,direction=1,powered_bit=1 attached_bit=0,direction=2,powered_bit=1 attached_bit=0,direction=3,powered_bit=1 attached_bit=1,direction=0,powered_bit=1 attached_bit=1,direction=1,powered_bit=1 attached_bit=1,direction=2,powered_bit=1 attached_bit=1,direction=3,powered_bit=1
turtle_egg cracked_state=no_cracks,turtle_egg_count=one_egg cracked_state=no_cracks,turtle_egg_count=two_egg cracked_state=no_cracks,turtle_egg_count=three_egg cracked_state=no_cracks,turtle_egg_count=four_egg cracked_state=cracked,turtle_egg_count=one_egg cracked_state=cracked,turtle_egg_count=two_egg cracked_state=cracked,turtle_egg_count=three_egg cracked_state=cracked,turtle_egg_count=four_egg cracked_state=max_cracked,turtle_egg_count=one_egg cracked_state=max_cracked,turtle_egg_count=two_egg cracked_state=max_cracked,turtle_egg_count=three_egg cracked_state=max_cracked,turtle_egg_count=four_egg cracked_state=no_cracks,turtle_egg_count=one_egg cracked_state=no_cracks,turtle_egg_count=two_egg cracked_state=no_cracks,turtle_egg_count=three_egg cracked_state=no_cracks,turtle_egg_count=four_egg
vine vine_direction_bits=0 vine_direction_bits=1 vine_direction_bits=2 vine_direction_bits=3 vine_direction_bits=4 vine_direction_bits=5 vine_direction_bits=6 vine_direction_bits=7 vine_direction_bits=8 vine_direction_bits=9 vine_direction_bits=10 vine_direction_bits=11 vine_direction_bits=12 vine_direction_bits=13 vine_direction_bits=14 vine_direction_bits=15
wood stripped_bit=0,wood_type=oak stripped_bit=0,wood_type=spruce stripped_bit=0,wood_type=birch stripped_bit=0,wood_type=jungle stripped_bit=0,wood_type=acacia stripped_bit=0,wood_type=dark_oak stripped_bit=0,wood_type=oak stripped_bit=0,wood_type=oak stripped_bit=1,wood_type=oak stripped_bit=1,wood_type=spruce stripped_bit=1,wood_type=birch stripped_bit=1,wood_type=jungle stripped_bit=1,wood_type=acacia stripped_bit=1,wood_type=dark_oak stripped_bit=1,wood_type=oak stripped_bit=1,wood_type=oak`;

/** An `Upgrade` on each line, oldest first. */
export const UPGRADES: string = `{"version":17694723,"addedProperties":{"coral":{"dead_bit":"0"},"wood":{"pillar_axis":"y"}},"renamedProperties":{"bone_block":{"direction":"pillar_axis"},"frame":{"weirdo_direction":"facing_direction"},"hay_block":{"direction":"pillar_axis"},"lever":{"facing_direction":"lever_direction"},"purpur_block":{"direction":"pillar_axis"},"quartz_block":{"direction":"pillar_axis"},"stripped_acacia_log":{"direction":"pillar_axis"},"stripped_birch_log":{"direction":"pillar_axis"},"stripped_dark_oak_log":{"direction":"pillar_axis"},"stripped_jungle_log":{"direction":"pillar_axis"},"stripped_oak_log":{"direction":"pillar_axis"},"stripped_spruce_log":{"direction":"pillar_axis"}},"remappedPropertyValues":{"acacia_button":{"facing_direction":"facing_direction_00"},"acacia_wall_sign":{"facing_direction":"facing_direction_00"},"activator_rail":{"rail_direction":"rail_direction_00"},"barrel":{"facing_direction":"facing_direction_00"},"birch_button":{"facing_direction":"facing_direction_00"},"birch_wall_sign":{"facing_direction":"facing_direction_00"},"black_glazed_terracotta":{"facing_direction":"facing_direction_00"},"blast_furnace":{"facing_direction":"facing_direction_00"},"blue_glazed_terracotta":{"facing_direction":"facing_direction_00"},"bone_block":{"direction":"direction_00"},"brown_glazed_terracotta":{"facing_direction":"facing_direction_00"},"cake":{"bite_counter":"bite_counter_00"},"cauldron":{"fill_level":"fill_level_00"},"chain_command_block":{"facing_direction":"facing_direction_00"},"chest":{"facing_direction":"facing_direction_00"},"chorus_flower":{"age":"age_00"},"cocoa":{"age":"age_01"},"command_block":{"facing_direction":"facing_direction_00"},"composter":{"composter_fill_level":"composter_fill_level_00"},"cyan_glazed_terracotta":{"facing_direction":"facing_direction_00"},"dark_oak_button":{"facing_direction":"facing_direction_00"},"darkoak_wall_sign":{"facing_direction":"facing_direction_00"},"detector_rail":{"rail_direction":"rail_direction_00"},"dispenser":{"facing_direction":"facing_direction_00"},"dropper":{"facing_direction":"facing_direction_00"},"ender_chest":{"facing_direction":"facing_direction_00"},"frame":{"weirdo_direction":"weirdo_direction_00"},"furnace":{"facing_direction":"facing_direction_00"},"golden_rail":{"rail_direction":"rail_direction_00"},"gray_glazed_terracotta":{"facing_direction":"facing_direction_00"},"green_glazed_terracotta":{"facing_direction":"facing_direction_00"},"hay_block":{"direction":"direction_00"},"hopper":{"facing_direction":"facing_direction_00"},"jigsaw":{"facing_direction":"facing_direction_00"},"jungle_button":{"facing_direction":"facing_direction_00"},"jungle_wall_sign":{"facing_direction":"facing_direction_00"},"ladder":{"facing_direction":"facing_direction_00"},"lava_cauldron":{"fill_level":"fill_level_00"},"lever":{"facing_direction":"facing_direction_01"},"light_blue_glazed_terracotta":{"facing_direction":"facing_direction_00"},"lime_glazed_terracotta":{"facing_direction":"facing_direction_00"},"lit_blast_furnace":{"facing_direction":"facing_direction_00"},"lit_furnace":{"facing_direction":"facing_direction_00"},"lit_smoker":{"facing_direction":"facing_direction_00"},"magenta_glazed_terracotta":{"facing_direction":"facing_direction_00"},"observer":{"facing_direction":"facing_direction_00"},"orange_glazed_terracotta":{"facing_direction":"facing_direction_00"},"pink_glazed_terracotta":{"facing_direction":"facing_direction_00"},"piston":{"facing_direction":"facing_direction_00"},"pistonArmCollision":{"facing_direction":"facing_direction_00"},"purple_glazed_terracotta":{"facing_direction":"facing_direction_00"},"purpur_block":{"direction":"direction_00"},"quartz_block":{"direction":"direction_00"},"rail":{"rail_direction":"rail_direction_01"},"red_glazed_terracotta":{"facing_direction":"facing_direction_00"},"repeating_command_block":{"facing_direction":"facing_direction_00"},"silver_glazed_terracotta":{"facing_direction":"facing_direction_00"},"skull":{"facing_direction":"facing_direction_00"},"smoker":{"facing_direction":"facing_direction_00"},"spruce_button":{"facing_direction":"facing_direction_00"},"spruce_wall_sign":{"facing_direction":"facing_direction_00"},"sticky_piston":{"facing_direction":"facing_direction_00"},"stone_button":{"facing_direction":"facing_direction_00"},"stonecutter_block":{"facing_direction":"facing_direction_00"},"stripped_acacia_log":{"direction":"direction_00"},"stripped_birch_log":{"direction":"direction_00"},"stripped_dark_oak_log":{"direction":"direction_00"},"stripped_jungle_log":{"direction":"direction_00"},"stripped_oak_log":{"direction":"direction_00"},"stripped_spruce_log":{"direction":"direction_00"},"trapped_chest":{"facing_direction":"facing_direction_00"},"wall_banner":{"facing_direction":"facing_direction_00"},"wall_sign":{"facing_direction":"facing_direction_00"},"white_glazed_terracotta":{"facing_direction":"facing_direction_00"},"wooden_button":{"facing_direction":"facing_direction_00"},"yellow_glazed_terracotta":{"facing_direction":"facing_direction_00"}},"remappedPropertyValuesIndex":{"age_00":[{"old":"6","new":"0"},{"old":"7","new":"0"}],"age_01":[{"old":"3","new":"0"}],"bite_counter_00":[{"old":"7","new":"0"}],"composter_fill_level_00":[{"old":"10","new":"0"},{"old":"11","new":"0"},{"old":"12","new":"0"},{"old":"13","new":"0"},{"old":"14","new":"0"},{"old":"15","new":"0"},{"old":"9","new":"0"}],"direction_00":[{"old":"0","new":"y"},{"old":"1","new":"x"},{"old":"2","new":"z"},{"old":"3","new":"y"}],"facing_direction_00":[{"old":"6","new":"0"},{"old":"7","new":"0"}],"facing_direction_01":[{"old":"0","new":"down_east_west"},{"old":"1","new":"east"},{"old":"2","new":"west"},{"old":"3","new":"south"},{"old":"4","new":"north"},{"old":"5","new":"up_north_south"},{"old":"6","new":"up_east_west"},{"old":"7","new":"down_north_south"}],"fill_level_00":[{"old":"7","new":"6"}],"rail_direction_00":[{"old":"6","new":"0"},{"old":"7","new":"0"}],"rail_direction_01":[{"old":"10","new":"0"},{"old":"11","new":"0"},{"old":"12","new":"0"},{"old":"13","new":"0"},{"old":"14","new":"0"},{"old":"15","new":"0"}],"weirdo_direction_00":[{"old":"0","new":"5"},{"old":"1","new":"4"},{"old":"2","new":"3"},{"old":"3","new":"2"}]},"remappedStates":{"end_rod":[{"oldState":{"facing_direction":"6"},"newName":"light_block","newState":{"block_light_level":"14"}},{"oldState":{"facing_direction":"7"},"newName":"light_block","newState":{"block_light_level":"14"}},{"oldState":null,"newName":"end_rod","newState":null,"copiedState":["facing_direction"]}],"log":[{"oldState":{"direction":"3","old_log_type":"birch"},"newName":"wood","newState":{"pillar_axis":"y","stripped_bit":"0","wood_type":"birch"}},{"oldState":{"direction":"3","old_log_type":"jungle"},"newName":"wood","newState":{"pillar_axis":"y","stripped_bit":"0","wood_type":"jungle"}},{"oldState":{"direction":"3","old_log_type":"oak"},"newName":"wood","newState":{"pillar_axis":"y","stripped_bit":"0","wood_type":"oak"}},{"oldState":{"direction":"3","old_log_type":"spruce"},"newName":"wood","newState":{"pillar_axis":"y","stripped_bit":"0","wood_type":"spruce"}},{"oldState":{"direction":"0"},"newName":"log","newState":{"pillar_axis":"y"},"copiedState":["old_log_type"]},{"oldState":{"direction":"1"},"newName":"log","newState":{"pillar_axis":"x"},"copiedState":["old_log_type"]},{"oldState":{"direction":"2"},"newName":"log","newState":{"pillar_axis":"z"},"copiedState":["old_log_type"]}],"log2":[{"oldState":{"direction":"3","new_log_type":"acacia"},"newName":"wood","newState":{"pillar_axis":"y","stripped_bit":"0","wood_type":"acacia"}},{"oldState":{"direction":"3","new_log_type":"dark_oak"},"newName":"wood","newState":{"pillar_axis":"y","stripped_bit":"0","wood_type":"dark_oak"}},{"oldState":{"direction":"0"},"newName":"log2","newState":{"pillar_axis":"y"},"copiedState":["new_log_type"]},{"oldState":{"direction":"1"},"newName":"log2","newState":{"pillar_axis":"x"},"copiedState":["new_log_type"]},{"oldState":{"direction":"2"},"newName":"log2","newState":{"pillar_axis":"z"},"copiedState":["new_log_type"]}]}}
{"version":17760256,"renamedProperties":{"kelp":{"age":"kelp_age"}}}
{"version":17825792,"addedProperties":{"cobblestone_wall":{"wall_connection_type_east":"none","wall_connection_type_north":"none","wall_connection_type_south":"none","wall_connection_type_west":"none","wall_post_bit":"0"},"jigsaw":{"rotation":"0"}}}
{"version":17825801,"renamedIds":{"basalt_block":"basalt","blue_fire":"soul_fire","blue_nether_wart_block":"warped_wart_block","crimson_trap_door":"crimson_trapdoor","polished_basalt_block":"polished_basalt","shroomlight_block":"shroomlight","soul_soil_block":"soul_soil","target_block":"target","weeping_vines_block":"weeping_vines"}}
{"version":17825806,"renamedIds":{"lodestone_block":"lodestone","twisting_vines_block":"twisting_vines"},"addedProperties":{"melon_stem":{"facing_direction":"0"},"pumpkin_stem":{"facing_direction":"0"}},"removedProperties":{"blackstone_wall":["wall_block_type"],"polished_blackstone_brick_wall":["wall_block_type"],"polished_blackstone_wall":["wall_block_type"]},"remappedPropertyValues":{"cobblestone_wall":{"wall_block_type":"wall_block_type_00"}},"remappedPropertyValuesIndex":{"wall_block_type_00":[{"old":"blackstone","new":"cobblestone"},{"old":"polished_blackstone","new":"cobblestone"},{"old":"polished_blackstone_brick","new":"cobblestone"}]}}
{"version":17825808,"addedProperties":{"chain":{"pillar_axis":"y"}},"renamedProperties":{"bee_nest":{"facing_direction":"direction"},"beehive":{"facing_direction":"direction"}},"remappedPropertyValues":{"bee_nest":{"facing_direction":"facing_direction_00"},"beehive":{"facing_direction":"facing_direction_00"}},"remappedPropertyValuesIndex":{"facing_direction_00":[{"old":"1","new":"0"},{"old":"3","new":"0"},{"old":"4","new":"1"},{"old":"5","new":"3"}]}}
{"version":17879555,"removedProperties":{"stripped_crimson_hyphae":["deprecated"],"stripped_crimson_stem":["deprecated"],"stripped_warped_hyphae":["deprecated"],"stripped_warped_stem":["deprecated"]}}
{"version":17879555,"addedProperties":{"frame":{"item_frame_photo_bit":"0"},"glow_frame":{"item_frame_photo_bit":"0"}}}
{"version":17879555,"addedProperties":{"sculk_catalyst":{"bloom":"0"}}}
{"version":17959425,"removedProperties":{"skull":["no_drop_bit"]},"remappedPropertyValues":{"glow_lichen":{"multi_face_direction_bits":"multi_face_direction_bits_00"},"sculk_vein":{"multi_face_direction_bits":"multi_face_direction_bits_00"}},"remappedPropertyValuesIndex":{"multi_face_direction_bits_00":[{"old":"10","new":"6"},{"old":"11","new":"7"},{"old":"12","new":"20"},{"old":"13","new":"21"},{"old":"14","new":"22"},{"old":"15","new":"23"},{"old":"16","new":"8"},{"old":"17","new":"9"},{"old":"18","new":"10"},{"old":"19","new":"11"},{"old":"20","new":"24"},{"old":"21","new":"25"},{"old":"22","new":"26"},{"old":"23","new":"27"},{"old":"24","new":"12"},{"old":"25","new":"13"},{"old":"26","new":"14"},{"old":"27","new":"15"},{"old":"36","new":"48"},{"old":"37","new":"49"},{"old":"38","new":"50"},{"old":"39","new":"51"},{"old":"4","new":"16"},{"old":"40","new":"36"},{"old":"41","new":"37"},{"old":"42","new":"38"},{"old":"43","new":"39"},{"old":"44","new":"52"},{"old":"45","new":"53"},{"old":"46","new":"54"},{"old":"47","new":"55"},{"old":"48","new":"40"},{"old":"49","new":"41"},{"old":"5","new":"17"},{"old":"50","new":"42"},{"old":"51","new":"43"},{"old":"52","new":"56"},{"old":"53","new":"57"},{"old":"54","new":"58"},{"old":"55","new":"59"},{"old":"56","new":"44"},{"old":"57","new":"45"},{"old":"58","new":"46"},{"old":"59","new":"47"},{"old":"6","new":"18"},{"old":"7","new":"19"},{"old":"8","new":"4"},{"old":"9","new":"5"}]}}
{"version":17959425,"renamedIds":{"frog_egg":"frog_spawn"},"addedProperties":{"ochre_froglight":{"pillar_axis":"y"},"pearlescent_froglight":{"pillar_axis":"y"},"verdant_froglight":{"pillar_axis":"y"}}}
{"version":17959425,"renamedIds":{"concretePowder":"concrete_powder","invisibleBedrock":"invisible_bedrock","movingBlock":"moving_block","mysterious_frame":"reinforced_deepslate","mysterious_frame_slot":"reinforced_deepslate","pistonArmCollision":"piston_arm_collision","seaLantern":"sea_lantern","stickyPistonArmCollision":"sticky_piston_arm_collision","tripWire":"trip_wire"}}
{"version":17959425,"renamedIds":{"double_stone_slab":"double_stone_block_slab","double_stone_slab2":"double_stone_block_slab2","double_stone_slab3":"double_stone_block_slab3","double_stone_slab4":"double_stone_block_slab4","mangrove_propagule_hanging":"mangrove_propagule","stone_slab":"stone_block_slab","stone_slab2":"stone_block_slab2","stone_slab3":"stone_block_slab3","stone_slab4":"stone_block_slab4"},"addedProperties":{"mangrove_propagule":{"hanging":"0","propagule_stage":"0"},"mangrove_propagule_hanging":{"hanging":"1","propagule_stage":"0"},"sculk_shrieker":{"can_summon":"0"}},"removedProperties":{"mangrove_propagule":["facing_direction","growth"],"mangrove_propagule_hanging":["facing_direction","growth"]}}
{"version":17959425,"addedProperties":{"muddy_mangrove_roots":{"pillar_axis":"y"}}}
{"version":17959425,"removedProperties":{"chiseled_bookshelf":["last_interacted_slot"]}}
{"version":18040335,"flattenedProperties":{"wool":{"prefix":"","flattenedProperty":"color","suffix":"_wool","flattenedValueRemaps":{"silver":"light_gray"}}}}
{"version":18042891,"flattenedProperties":{"fence":{"prefix":"","flattenedProperty":"wood_type","suffix":"_fence"},"log":{"prefix":"","flattenedProperty":"old_log_type","suffix":"_log"},"log2":{"prefix":"","flattenedProperty":"new_log_type","suffix":"_log"}}}
{"version":18087969,"renamedIds":{"lava_cauldron":"cauldron"},"addedProperties":{"calibrated_sculk_sensor":{"sculk_sensor_phase":"0"}},"removedProperties":{"calibrated_sculk_sensor":["powered_bit"]},"renamedProperties":{"carved_pumpkin":{"direction":"minecraft:cardinal_direction"},"lit_pumpkin":{"direction":"minecraft:cardinal_direction"},"pumpkin":{"direction":"minecraft:cardinal_direction"},"sculk_sensor":{"powered_bit":"sculk_sensor_phase"}},"remappedPropertyValues":{"carved_pumpkin":{"direction":"direction_00"},"lit_pumpkin":{"direction":"direction_00"},"pumpkin":{"direction":"direction_00"},"sculk_sensor":{"powered_bit":"powered_bit_00"}},"remappedPropertyValuesIndex":{"direction_00":[{"old":"0","new":"south"},{"old":"1","new":"west"},{"old":"2","new":"north"},{"old":"3","new":"east"}],"powered_bit_00":[{"old":"0","new":"0"},{"old":"1","new":"1"}]},"flattenedProperties":{"carpet":{"prefix":"","flattenedProperty":"color","suffix":"_carpet","flattenedValueRemaps":{"silver":"light_gray"}}},"remappedStates":{"coral":[{"oldState":{"dead_bit":"0"},"newFlattenedName":{"prefix":"","flattenedProperty":"coral_color","suffix":"_coral","flattenedValueRemaps":{"blue":"tube","pink":"brain","purple":"bubble","red":"fire","yellow":"horn"}},"newState":null},{"oldState":{"dead_bit":"1"},"newFlattenedName":{"prefix":"dead_","flattenedProperty":"coral_color","suffix":"_coral","flattenedValueRemaps":{"blue":"tube","pink":"brain","purple":"bubble","red":"fire","yellow":"horn"}},"newState":null}]}}
{"version":18090528,"renamedProperties":{"observer":{"facing_direction":"minecraft:facing_direction"}},"remappedPropertyValues":{"observer":{"facing_direction":"facing_direction_00"}},"remappedPropertyValuesIndex":{"facing_direction_00":[{"old":"0","new":"down"},{"old":"1","new":"up"},{"old":"2","new":"north"},{"old":"3","new":"south"},{"old":"4","new":"west"},{"old":"5","new":"east"}]},"flattenedProperties":{"concrete":{"prefix":"","flattenedProperty":"color","suffix":"_concrete","flattenedValueRemaps":{"silver":"light_gray"}},"shulker_box":{"prefix":"","flattenedProperty":"color","suffix":"_shulker_box","flattenedValueRemaps":{"silver":"light_gray"}}}}
{"version":18093145,"renamedProperties":{"amethyst_cluster":{"facing_direction":"minecraft:block_face"},"bamboo_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"bamboo_mosaic_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"bamboo_mosaic_slab":{"top_slot_bit":"minecraft:vertical_half"},"bamboo_slab":{"top_slot_bit":"minecraft:vertical_half"},"blackstone_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"blackstone_slab":{"top_slot_bit":"minecraft:vertical_half"},"cherry_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"cherry_slab":{"top_slot_bit":"minecraft:vertical_half"},"cobbled_deepslate_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"cobbled_deepslate_slab":{"top_slot_bit":"minecraft:vertical_half"},"crimson_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"crimson_slab":{"top_slot_bit":"minecraft:vertical_half"},"cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"deepslate_brick_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"deepslate_brick_slab":{"top_slot_bit":"minecraft:vertical_half"},"deepslate_tile_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"deepslate_tile_slab":{"top_slot_bit":"minecraft:vertical_half"},"double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"double_stone_block_slab":{"top_slot_bit":"minecraft:vertical_half"},"double_stone_block_slab2":{"top_slot_bit":"minecraft:vertical_half"},"double_stone_block_slab3":{"top_slot_bit":"minecraft:vertical_half"},"double_stone_block_slab4":{"top_slot_bit":"minecraft:vertical_half"},"double_wooden_slab":{"top_slot_bit":"minecraft:vertical_half"},"exposed_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"exposed_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"large_amethyst_bud":{"facing_direction":"minecraft:block_face"},"mangrove_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"mangrove_slab":{"top_slot_bit":"minecraft:vertical_half"},"medium_amethyst_bud":{"facing_direction":"minecraft:block_face"},"mud_brick_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"mud_brick_slab":{"top_slot_bit":"minecraft:vertical_half"},"oxidized_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"oxidized_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"polished_blackstone_brick_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"polished_blackstone_brick_slab":{"top_slot_bit":"minecraft:vertical_half"},"polished_blackstone_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"polished_blackstone_slab":{"top_slot_bit":"minecraft:vertical_half"},"polished_deepslate_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"polished_deepslate_slab":{"top_slot_bit":"minecraft:vertical_half"},"small_amethyst_bud":{"facing_direction":"minecraft:block_face"},"stone_block_slab":{"top_slot_bit":"minecraft:vertical_half"},"stone_block_slab2":{"top_slot_bit":"minecraft:vertical_half"},"stone_block_slab3":{"top_slot_bit":"minecraft:vertical_half"},"stone_block_slab4":{"top_slot_bit":"minecraft:vertical_half"},"warped_double_slab":{"top_slot_bit":"minecraft:vertical_half"},"warped_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_exposed_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_exposed_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_oxidized_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_oxidized_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_weathered_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"waxed_weathered_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"weathered_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"weathered_double_cut_copper_slab":{"top_slot_bit":"minecraft:vertical_half"},"wooden_slab":{"top_slot_bit":"minecraft:vertical_half"}},"remappedPropertyValues":{"amethyst_cluster":{"facing_direction":"facing_direction_00"},"bamboo_double_slab":{"top_slot_bit":"top_slot_bit_00"},"bamboo_mosaic_double_slab":{"top_slot_bit":"top_slot_bit_00"},"bamboo_mosaic_slab":{"top_slot_bit":"top_slot_bit_00"},"bamboo_slab":{"top_slot_bit":"top_slot_bit_00"},"blackstone_double_slab":{"top_slot_bit":"top_slot_bit_00"},"blackstone_slab":{"top_slot_bit":"top_slot_bit_00"},"cherry_double_slab":{"top_slot_bit":"top_slot_bit_00"},"cherry_slab":{"top_slot_bit":"top_slot_bit_00"},"cobbled_deepslate_double_slab":{"top_slot_bit":"top_slot_bit_00"},"cobbled_deepslate_slab":{"top_slot_bit":"top_slot_bit_00"},"crimson_double_slab":{"top_slot_bit":"top_slot_bit_00"},"crimson_slab":{"top_slot_bit":"top_slot_bit_00"},"cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"deepslate_brick_double_slab":{"top_slot_bit":"top_slot_bit_00"},"deepslate_brick_slab":{"top_slot_bit":"top_slot_bit_00"},"deepslate_tile_double_slab":{"top_slot_bit":"top_slot_bit_00"},"deepslate_tile_slab":{"top_slot_bit":"top_slot_bit_00"},"double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"double_stone_block_slab":{"top_slot_bit":"top_slot_bit_00"},"double_stone_block_slab2":{"top_slot_bit":"top_slot_bit_00"},"double_stone_block_slab3":{"top_slot_bit":"top_slot_bit_00"},"double_stone_block_slab4":{"top_slot_bit":"top_slot_bit_00"},"double_wooden_slab":{"top_slot_bit":"top_slot_bit_00"},"exposed_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"exposed_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"large_amethyst_bud":{"facing_direction":"facing_direction_00"},"mangrove_double_slab":{"top_slot_bit":"top_slot_bit_00"},"mangrove_slab":{"top_slot_bit":"top_slot_bit_00"},"medium_amethyst_bud":{"facing_direction":"facing_direction_00"},"mud_brick_double_slab":{"top_slot_bit":"top_slot_bit_00"},"mud_brick_slab":{"top_slot_bit":"top_slot_bit_00"},"oxidized_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"oxidized_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"polished_blackstone_brick_double_slab":{"top_slot_bit":"top_slot_bit_00"},"polished_blackstone_brick_slab":{"top_slot_bit":"top_slot_bit_00"},"polished_blackstone_double_slab":{"top_slot_bit":"top_slot_bit_00"},"polished_blackstone_slab":{"top_slot_bit":"top_slot_bit_00"},"polished_deepslate_double_slab":{"top_slot_bit":"top_slot_bit_00"},"polished_deepslate_slab":{"top_slot_bit":"top_slot_bit_00"},"small_amethyst_bud":{"facing_direction":"facing_direction_00"},"stone_block_slab":{"top_slot_bit":"top_slot_bit_00"},"stone_block_slab2":{"top_slot_bit":"top_slot_bit_00"},"stone_block_slab3":{"top_slot_bit":"top_slot_bit_00"},"stone_block_slab4":{"top_slot_bit":"top_slot_bit_00"},"warped_double_slab":{"top_slot_bit":"top_slot_bit_00"},"warped_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_exposed_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_exposed_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_oxidized_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_oxidized_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_weathered_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"waxed_weathered_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"weathered_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"weathered_double_cut_copper_slab":{"top_slot_bit":"top_slot_bit_00"},"wooden_slab":{"top_slot_bit":"top_slot_bit_00"}},"remappedPropertyValuesIndex":{"facing_direction_00":[{"old":"0","new":"down"},{"old":"1","new":"up"},{"old":"2","new":"north"},{"old":"3","new":"south"},{"old":"4","new":"west"},{"old":"5","new":"east"}],"top_slot_bit_00":[{"old":"0","new":"bottom"},{"old":"1","new":"top"}]},"flattenedProperties":{"stained_glass":{"prefix":"","flattenedProperty":"color","suffix":"_stained_glass","flattenedValueRemaps":{"silver":"light_gray"}},"stained_glass_pane":{"prefix":"","flattenedProperty":"color","suffix":"_stained_glass_pane","flattenedValueRemaps":{"silver":"light_gray"}}}}
{"version":18095666,"renamedProperties":{"anvil":{"direction":"minecraft:cardinal_direction"},"big_dripleaf":{"direction":"minecraft:cardinal_direction"},"blast_furnace":{"facing_direction":"minecraft:cardinal_direction"},"calibrated_sculk_sensor":{"direction":"minecraft:cardinal_direction"},"campfire":{"direction":"minecraft:cardinal_direction"},"end_portal_frame":{"direction":"minecraft:cardinal_direction"},"furnace":{"facing_direction":"minecraft:cardinal_direction"},"lectern":{"direction":"minecraft:cardinal_direction"},"lit_blast_furnace":{"facing_direction":"minecraft:cardinal_direction"},"lit_furnace":{"facing_direction":"minecraft:cardinal_direction"},"lit_smoker":{"facing_direction":"minecraft:cardinal_direction"},"pink_petals":{"direction":"minecraft:cardinal_direction"},"powered_comparator":{"direction":"minecraft:cardinal_direction"},"powered_repeater":{"direction":"minecraft:cardinal_direction"},"small_dripleaf_block":{"direction":"minecraft:cardinal_direction"},"smoker":{"facing_direction":"minecraft:cardinal_direction"},"soul_campfire":{"direction":"minecraft:cardinal_direction"},"unpowered_comparator":{"direction":"minecraft:cardinal_direction"},"unpowered_repeater":{"direction":"minecraft:cardinal_direction"}},"remappedPropertyValues":{"anvil":{"direction":"direction_00"},"big_dripleaf":{"direction":"direction_00"},"blast_furnace":{"facing_direction":"facing_direction_00"},"calibrated_sculk_sensor":{"direction":"direction_00"},"campfire":{"direction":"direction_00"},"end_portal_frame":{"direction":"direction_00"},"furnace":{"facing_direction":"facing_direction_00"},"lectern":{"direction":"direction_00"},"lit_blast_furnace":{"facing_direction":"facing_direction_00"},"lit_furnace":{"facing_direction":"facing_direction_00"},"lit_smoker":{"facing_direction":"facing_direction_00"},"pink_petals":{"direction":"direction_00"},"powered_comparator":{"direction":"direction_00"},"powered_repeater":{"direction":"direction_00"},"small_dripleaf_block":{"direction":"direction_00"},"smoker":{"facing_direction":"facing_direction_00"},"soul_campfire":{"direction":"direction_00"},"unpowered_comparator":{"direction":"direction_00"},"unpowered_repeater":{"direction":"direction_00"}},"remappedPropertyValuesIndex":{"direction_00":[{"old":"0","new":"south"},{"old":"1","new":"west"},{"old":"2","new":"north"},{"old":"3","new":"east"}],"facing_direction_00":[{"old":"0","new":"south"},{"old":"1","new":"west"},{"old":"2","new":"north"},{"old":"3","new":"south"},{"old":"4","new":"west"},{"old":"5","new":"east"}]},"flattenedProperties":{"concrete_powder":{"prefix":"","flattenedProperty":"color","suffix":"_concrete_powder","flattenedValueRemaps":{"silver":"light_gray"}},"stained_hardened_clay":{"prefix":"","flattenedProperty":"color","suffix":"_terracotta","flattenedValueRemaps":{"silver":"light_gray"}}}}
{"version":18098179,"renamedProperties":{"chest":{"facing_direction":"minecraft:cardinal_direction"},"ender_chest":{"facing_direction":"minecraft:cardinal_direction"},"stonecutter_block":{"facing_direction":"minecraft:cardinal_direction"},"trapped_chest":{"facing_direction":"minecraft:cardinal_direction"}},"remappedPropertyValues":{"chest":{"facing_direction":"facing_direction_00"},"ender_chest":{"facing_direction":"facing_direction_00"},"stonecutter_block":{"facing_direction":"facing_direction_00"},"trapped_chest":{"facing_direction":"facing_direction_00"}},"remappedPropertyValuesIndex":{"facing_direction_00":[{"old":"0","new":"north"},{"old":"1","new":"north"},{"old":"2","new":"north"},{"old":"3","new":"south"},{"old":"4","new":"west"},{"old":"5","new":"east"}]}}
{"version":18100737,"flattenedProperties":{"planks":{"prefix":"","flattenedProperty":"wood_type","suffix":"_planks"},"stone":{"prefix":"","flattenedProperty":"stone_type","suffix":"","flattenedValueRemaps":{"andesite_smooth":"polished_andesite","diorite_smooth":"polished_diorite","granite_smooth":"polished_granite"}}}}
{"version":18103297,"flattenedProperties":{"hard_stained_glass":{"prefix":"hard_","flattenedProperty":"color","suffix":"_stained_glass","flattenedValueRemaps":{"silver":"light_gray"}},"hard_stained_glass_pane":{"prefix":"hard_","flattenedProperty":"color","suffix":"_stained_glass_pane","flattenedValueRemaps":{"silver":"light_gray"}}}}
{"version":18105860,"renamedIds":{"grass":"grass_block"},"flattenedProperties":{"double_wooden_slab":{"prefix":"","flattenedProperty":"wood_type","suffix":"_double_slab"},"leaves":{"prefix":"","flattenedProperty":"old_leaf_type","suffix":"_leaves"},"leaves2":{"prefix":"","flattenedProperty":"new_leaf_type","suffix":"_leaves"},"wooden_slab":{"prefix":"","flattenedProperty":"wood_type","suffix":"_slab"}},"remappedStates":{"wood":[{"oldState":{"stripped_bit":"0"},"newFlattenedName":{"prefix":"","flattenedProperty":"wood_type","suffix":"_wood"},"newState":null,"copiedState":["pillar_axis"]},{"oldState":{"stripped_bit":"1"},"newFlattenedName":{"prefix":"stripped_","flattenedProperty":"wood_type","suffix":"_wood"},"newState":null,"copiedState":["pillar_axis"]}]}}
{"version":18108419,"removedProperties":{"bamboo_sapling":["sapling_type"]},"flattenedProperties":{"coral_fan":{"prefix":"","flattenedProperty":"coral_color","suffix":"_coral_fan","flattenedValueRemaps":{"blue":"tube","pink":"brain","purple":"bubble","red":"fire","yellow":"horn"}},"coral_fan_dead":{"prefix":"dead_","flattenedProperty":"coral_color","suffix":"_coral_fan","flattenedValueRemaps":{"blue":"tube","pink":"brain","purple":"bubble","red":"fire","yellow":"horn"}},"red_flower":{"prefix":"","flattenedProperty":"flower_type","suffix":"","flattenedValueRemaps":{"houstonia":"azure_bluet","orchid":"blue_orchid","oxeye":"oxeye_daisy","tulip_orange":"orange_tulip","tulip_pink":"pink_tulip","tulip_red":"red_tulip","tulip_white":"white_tulip"}},"sapling":{"prefix":"","flattenedProperty":"sapling_type","suffix":"_sapling"}}}
{"version":18153475,"addedProperties":{"trial_spawner":{"ominous":"0"},"vault":{"ominous":"0"}},"flattenedProperties":{"double_plant":{"prefix":"","flattenedProperty":"double_plant_type","suffix":"","flattenedValueRemaps":{"fern":"large_fern","grass":"tall_grass","paeonia":"peony","rose":"rose_bush","syringa":"lilac"}},"stone_block_slab":{"prefix":"","flattenedProperty":"stone_slab_type","suffix":"_slab","flattenedValueRemaps":{"wood":"petrified_oak"}},"tallgrass":{"prefix":"","flattenedProperty":"tall_grass_type","suffix":"","flattenedValueRemaps":{"default":"short_grass","snow":"fern","tall":"short_grass"}}},"remappedStates":{"coral_block":[{"oldState":{"dead_bit":"0"},"newFlattenedName":{"prefix":"","flattenedProperty":"coral_color","suffix":"_coral_block","flattenedValueRemaps":{"blue":"tube","pink":"brain","purple":"bubble","red":"fire","yellow":"horn"}},"newState":null},{"oldState":{"dead_bit":"1"},"newFlattenedName":{"prefix":"dead_","flattenedProperty":"coral_color","suffix":"_coral_block","flattenedValueRemaps":{"blue":"tube","pink":"brain","purple":"bubble","red":"fire","yellow":"horn"}},"newState":null}]}}
{"version":18158598,"renamedIds":{"yellow_flower":"dandelion"},"removedProperties":{"coral_fan_hang3":["coral_hang_type_bit"]},"flattenedProperties":{"anvil":{"prefix":"","flattenedProperty":"damage","suffix":"anvil","flattenedValueRemaps":{"broken":"deprecated_","slightly_damaged":"chipped_","undamaged":"","very_damaged":"damaged_"}},"coral_fan_hang3":{"prefix":"","flattenedProperty":"dead_bit","flattenedPropertyType":"byte","suffix":"horn_coral_wall_fan","flattenedValueRemaps":{"0":"","1":"dead_","dummy":"map_not_list"}},"dirt":{"prefix":"","flattenedProperty":"dirt_type","suffix":"dirt","flattenedValueRemaps":{"coarse":"coarse_","normal":""}},"double_stone_block_slab":{"prefix":"","flattenedProperty":"stone_slab_type","suffix":"_double_slab","flattenedValueRemaps":{"wood":"petrified_oak"}},"double_stone_block_slab2":{"prefix":"","flattenedProperty":"stone_slab_type_2","suffix":"_double_slab","flattenedValueRemaps":{"prismarine_dark":"dark_prismarine","prismarine_rough":"prismarine"}},"double_stone_block_slab3":{"prefix":"","flattenedProperty":"stone_slab_type_3","suffix":"_double_slab"},"double_stone_block_slab4":{"prefix":"","flattenedProperty":"stone_slab_type_4","suffix":"_double_slab","flattenedValueRemaps":{"stone":"normal_stone"}},"light_block":{"prefix":"light_block_","flattenedProperty":"block_light_level","flattenedPropertyType":"int","suffix":""},"monster_egg":{"prefix":"infested_","flattenedProperty":"monster_egg_stone_type","suffix":"","flattenedValueRemaps":{"chiseled_stone_brick":"chiseled_stone_bricks","cracked_stone_brick":"cracked_stone_bricks","mossy_stone_brick":"mossy_stone_bricks","stone_brick":"stone_bricks"}},"prismarine":{"prefix":"","flattenedProperty":"prismarine_block_type","suffix":"","flattenedValueRemaps":{"bricks":"prismarine_bricks","dark":"dark_prismarine","default":"prismarine"}},"quartz_block":{"prefix":"","flattenedProperty":"chisel_type","suffix":"","flattenedValueRemaps":{"chiseled":"chiseled_quartz_block","default":"quartz_block","lines":"quartz_pillar","smooth":"smooth_quartz"}},"red_sandstone":{"prefix":"","flattenedProperty":"sand_stone_type","suffix":"red_sandstone","flattenedValueRemaps":{"cut":"cut_","default":"","heiroglyphs":"chiseled_","smooth":"smooth_"}},"sand":{"prefix":"","flattenedProperty":"sand_type","suffix":"sand","flattenedValueRemaps":{"normal":"","red":"red_"}},"sandstone":{"prefix":"","flattenedProperty":"sand_stone_type","suffix":"sandstone","flattenedValueRemaps":{"cut":"cut_","default":"","heiroglyphs":"chiseled_","smooth":"smooth_"}},"stone_block_slab2":{"prefix":"","flattenedProperty":"stone_slab_type_2","suffix":"_slab","flattenedValueRemaps":{"prismarine_dark":"dark_prismarine","prismarine_rough":"prismarine"}},"stone_block_slab3":{"prefix":"","flattenedProperty":"stone_slab_type_3","suffix":"_slab"},"stone_block_slab4":{"prefix":"","flattenedProperty":"stone_slab_type_4","suffix":"_slab","flattenedValueRemaps":{"stone":"normal_stone"}},"stonebrick":{"prefix":"","flattenedProperty":"stone_brick_type","suffix":"stone_bricks","flattenedValueRemaps":{"chiseled":"chiseled_","cracked":"cracked_","default":"","mossy":"mossy_","smooth":""}}},"remappedStates":{"coral_fan_hang":[{"oldState":{"dead_bit":"0"},"newFlattenedName":{"prefix":"","flattenedProperty":"coral_hang_type_bit","flattenedPropertyType":"byte","suffix":"_coral_wall_fan","flattenedValueRemaps":{"0":"tube","1":"brain","dummy":"map_not_list"}},"newState":null,"copiedState":["coral_direction"]},{"oldState":{"dead_bit":"1"},"newFlattenedName":{"prefix":"dead_","flattenedProperty":"coral_hang_type_bit","flattenedPropertyType":"byte","suffix":"_coral_wall_fan","flattenedValueRemaps":{"0":"tube","1":"brain","dummy":"map_not_list"}},"newState":null,"copiedState":["coral_direction"]}],"coral_fan_hang2":[{"oldState":{"dead_bit":"0"},"newFlattenedName":{"prefix":"","flattenedProperty":"coral_hang_type_bit","flattenedPropertyType":"byte","suffix":"e_coral_wall_fan","flattenedValueRemaps":{"0":"bubbl","1":"fir","dummy":"map_not_list"}},"newState":null,"copiedState":["coral_direction"]},{"oldState":{"dead_bit":"1"},"newFlattenedName":{"prefix":"dead_","flattenedProperty":"coral_hang_type_bit","flattenedPropertyType":"byte","suffix":"e_coral_wall_fan","flattenedValueRemaps":{"0":"bubbl","1":"fir","dummy":"map_not_list"}},"newState":null,"copiedState":["coral_direction"]}]}}
{"version":18161159,"removedProperties":{"structure_void":["structure_void_type"]},"flattenedProperties":{"chemistry_table":{"prefix":"","flattenedProperty":"chemistry_table_type","suffix":""},"cobblestone_wall":{"prefix":"","flattenedProperty":"wall_block_type","suffix":"_wall","flattenedValueRemaps":{"end_brick":"end_stone_brick"}},"colored_torch_bp":{"prefix":"colored_torch_","flattenedProperty":"color_bit","flattenedPropertyType":"byte","suffix":"","flattenedValueRemaps":{"0":"blue","1":"purple","dummy":"map_not_list"}},"colored_torch_rg":{"prefix":"colored_torch_","flattenedProperty":"color_bit","flattenedPropertyType":"byte","suffix":"","flattenedValueRemaps":{"0":"red","1":"green","dummy":"map_not_list"}},"purpur_block":{"prefix":"","flattenedProperty":"chisel_type","suffix":"","flattenedValueRemaps":{"chiseled":"deprecated_purpur_block_1","default":"purpur_block","lines":"purpur_pillar","smooth":"deprecated_purpur_block_2"}},"sponge":{"prefix":"","flattenedProperty":"sponge_type","suffix":"sponge","flattenedValueRemaps":{"dry":"","wet":"wet_"}},"tnt":{"prefix":"","flattenedProperty":"allow_underwater_bit","flattenedPropertyType":"byte","suffix":"tnt","flattenedValueRemaps":{"0":"","1":"underwater_","dummy":"map_not_list"}}}}
{"version":18163713,"renamedIds":{"skull":"skeleton_skull"},"removedProperties":{"cherry_wood":["stripped_bit"],"mangrove_wood":["stripped_bit"]},"remappedStates":{"brown_mushroom_block":[{"oldState":{"huge_mushroom_bits":"10"},"newName":"mushroom_stem","newState":null,"copiedState":["huge_mushroom_bits"]},{"oldState":{"huge_mushroom_bits":"15"},"newName":"mushroom_stem","newState":null,"copiedState":["huge_mushroom_bits"]},{"oldState":null,"newName":"brown_mushroom_block","newState":null,"copiedState":["huge_mushroom_bits"]}],"red_mushroom_block":[{"oldState":{"huge_mushroom_bits":"10"},"newName":"mushroom_stem","newState":null,"copiedState":["huge_mushroom_bits"]},{"oldState":{"huge_mushroom_bits":"15"},"newName":"mushroom_stem","newState":null,"copiedState":["huge_mushroom_bits"]},{"oldState":null,"newName":"red_mushroom_block","newState":null,"copiedState":["huge_mushroom_bits"]}]}}
{"version":18168865,"renamedProperties":{"acacia_door":{"direction":"minecraft:cardinal_direction"},"acacia_fence_gate":{"direction":"minecraft:cardinal_direction"},"bamboo_door":{"direction":"minecraft:cardinal_direction"},"bamboo_fence_gate":{"direction":"minecraft:cardinal_direction"},"birch_door":{"direction":"minecraft:cardinal_direction"},"birch_fence_gate":{"direction":"minecraft:cardinal_direction"},"cherry_door":{"direction":"minecraft:cardinal_direction"},"cherry_fence_gate":{"direction":"minecraft:cardinal_direction"},"copper_door":{"direction":"minecraft:cardinal_direction"},"creaking_heart":{"active":"creaking_heart_state"},"crimson_door":{"direction":"minecraft:cardinal_direction"},"crimson_fence_gate":{"direction":"minecraft:cardinal_direction"},"dark_oak_door":{"direction":"minecraft:cardinal_direction"},"dark_oak_fence_gate":{"direction":"minecraft:cardinal_direction"},"exposed_copper_door":{"direction":"minecraft:cardinal_direction"},"fence_gate":{"direction":"minecraft:cardinal_direction"},"iron_door":{"direction":"minecraft:cardinal_direction"},"jungle_door":{"direction":"minecraft:cardinal_direction"},"jungle_fence_gate":{"direction":"minecraft:cardinal_direction"},"mangrove_door":{"direction":"minecraft:cardinal_direction"},"mangrove_fence_gate":{"direction":"minecraft:cardinal_direction"},"oxidized_copper_door":{"direction":"minecraft:cardinal_direction"},"pale_oak_door":{"direction":"minecraft:cardinal_direction"},"pale_oak_fence_gate":{"direction":"minecraft:cardinal_direction"},"spruce_door":{"direction":"minecraft:cardinal_direction"},"spruce_fence_gate":{"direction":"minecraft:cardinal_direction"},"warped_door":{"direction":"minecraft:cardinal_direction"},"warped_fence_gate":{"direction":"minecraft:cardinal_direction"},"waxed_copper_door":{"direction":"minecraft:cardinal_direction"},"waxed_exposed_copper_door":{"direction":"minecraft:cardinal_direction"},"waxed_oxidized_copper_door":{"direction":"minecraft:cardinal_direction"},"waxed_weathered_copper_door":{"direction":"minecraft:cardinal_direction"},"weathered_copper_door":{"direction":"minecraft:cardinal_direction"},"wooden_door":{"direction":"minecraft:cardinal_direction"}},"remappedPropertyValues":{"acacia_door":{"direction":"direction_00"},"acacia_fence_gate":{"direction":"direction_00"},"bamboo_door":{"direction":"direction_00"},"bamboo_fence_gate":{"direction":"direction_00"},"birch_door":{"direction":"direction_00"},"birch_fence_gate":{"direction":"direction_00"},"cherry_door":{"direction":"direction_00"},"cherry_fence_gate":{"direction":"direction_00"},"copper_door":{"direction":"direction_00"},"creaking_heart":{"active":"active_00"},"crimson_door":{"direction":"direction_00"},"crimson_fence_gate":{"direction":"direction_00"},"dark_oak_door":{"direction":"direction_00"},"dark_oak_fence_gate":{"direction":"direction_00"},"exposed_copper_door":{"direction":"direction_00"},"fence_gate":{"direction":"direction_00"},"iron_door":{"direction":"direction_00"},"jungle_door":{"direction":"direction_00"},"jungle_fence_gate":{"direction":"direction_00"},"mangrove_door":{"direction":"direction_00"},"mangrove_fence_gate":{"direction":"direction_00"},"oxidized_copper_door":{"direction":"direction_00"},"pale_oak_door":{"direction":"direction_00"},"pale_oak_fence_gate":{"direction":"direction_00"},"spruce_door":{"direction":"direction_00"},"spruce_fence_gate":{"direction":"direction_00"},"warped_door":{"direction":"direction_00"},"warped_fence_gate":{"direction":"direction_00"},"waxed_copper_door":{"direction":"direction_00"},"waxed_exposed_copper_door":{"direction":"direction_00"},"waxed_oxidized_copper_door":{"direction":"direction_00"},"waxed_weathered_copper_door":{"direction":"direction_00"},"weathered_copper_door":{"direction":"direction_00"},"wooden_door":{"direction":"direction_00"}},"remappedPropertyValuesIndex":{"active_00":[{"old":"0","new":"uprooted"},{"old":"1","new":"awake"}],"direction_00":[{"old":"0","new":"south"},{"old":"1","new":"west"},{"old":"2","new":"north"},{"old":"3","new":"east"}]},"remappedStates":{"red_mushroom_block":[{"oldState":{"huge_mushroom_bits":"10"},"newName":"mushroom_stem","newState":null,"copiedState":["huge_mushroom_bits"]},{"oldState":{"huge_mushroom_bits":"15"},"newName":"mushroom_stem","newState":null,"copiedState":["huge_mushroom_bits"]},{"oldState":null,"newName":"red_mushroom_block","newState":null,"copiedState":["huge_mushroom_bits"]}]}}
{"version":18168865,"renamedIds":{"chain":"iron_chain"},"addedProperties":{"lightning_rod":{"powered_bit":"0"}}}`;
