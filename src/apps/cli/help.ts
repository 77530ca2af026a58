export const HELP = `Usage:
  voxelight shot INPUT... -o OUT [options]    Draw each input to a PNG. It needs no GPU.
  voxelight convert INPUT -o OUT [options]    Write it as a .schem, .litematic, .nbt, .vox or .glb.
  voxelight profile INPUT [options]           Time every GPU stage, on a real GPU if there is one.
  voxelight compare A.json B.json             Show how profile B differs from profile A.
  voxelight bake INPUT -o DIR [options]       Publish it as a web page and tiles. It needs no browser,
                                              except for glTF, OBJ and STL files.
  voxelight merge DIR... -o DIR               Make one map of what "bake --shard" has left in them.
  voxelight serve DIR [--port N]              Show a baked map on this machine. Default port: 8080.
  voxelight serve INPUT -o DIR --watch        Bake, keep baking, and show the map. It takes bake's options.

INPUT is a scene file, a .vox, a .gox, Goxel PNG slices, a .glb or .gltf, an .obj, an .stl, a saved
world, a Minecraft schematic or structure, or a save of Java or Bedrock Edition as a folder, a zip, a
.mcworld or one region. For bake, it may be a site file, which lists several maps.
The side files of glTF and OBJ are looked for in the model's folder.

Options:
  -o, --output PATH     The file to write. For several inputs, and for a map, a folder.
  --size WxH            Default: the scene's size, or 640x360.
  --resolution N        Cells along the longest side of glTF, OBJ or STL. Default: 64.
  --slice-width N       The width of one slice of a PNG input.
  --slice-height N      Its height, for slices in a column or a grid.
  --dimension NAME      Of a Minecraft save. Default: overworld.
  --cut Y               The highest y of a save that is shown, as in --cut=-20.
  --unfinished          Also show the chunks that the game has not finished.
  --pack PATH           A resource pack or a client jar. Later ones go over earlier ones.
  --quality NAME        shot, profile: low, medium or high. Default: the scene's, or medium.
  --set NAME=VALUE      shot, profile: any setting of the renderer, as in --set shadows=false
                        or --set sunDirection=1,2,0. Give it once for each setting.
  --no-browser          Run in Node, on a real GPU if there is one. It needs "npm install webgpu".
  --view NAME           shot: front, back, left, right, top, bottom or corner; or the degrees
                        to the right of the front and upwards, as in --view=-30,20.
  --turntable           shot: a video of one turn around it. -o names a .webm or an .mp4.
  --photo               shot: trace paths, for soft light, bounces and glass. It takes a while.
  --samples N           shot: a photo's paths for each pixel. Default: 24.
  --orthographic        shot: draw without perspective.
  --transparent         shot: leave the background clear.
  --expect PATH         shot: compare with this PNG, or for several inputs with those in this
                        folder. A difference writes OUT.diff.png, and the exit code is 1.
  --tolerance SHARE     shot: the share of pixels that may differ. Default: 0.001.
  --scenario NAME       profile: load, still, edit, fly or rebuild. Default: rebuild and still.
  --frames N            profile: how many frames to measure. Default: 20, 60 of a flight, or
                        3 loads. Ctrl-C stops early, and reports the frames so far.
                        shot: a turntable's frames, at 30 a second. Default: 120.
  --html FILE           profile: also write the report as a page, with a timeline and a graph.
  --json FILE           profile: also write the report as JSON.
  --trace FILE          profile: also write a trace for Perfetto or Chrome's tools.
  --compare FILE        profile: show the change from an earlier --json.
  --fail-above PERCENT  compare, profile: exit with 1 if the later profile is slower by more
                        than this, and by more than the noise.
  --blocks SET          convert: the blocks that colours become: all, concrete, wool, terracotta,
                        or a list such as stone,oak_planks. Default: all.
  --dither              convert: mix two blocks where no one has the colour.
  --seed TEXT           bake: the demo's landscape for this seed, in place of an INPUT.
  --box X,Z,X,Z         bake, convert: only between these corners, as in --box=-64,-64,64,64.
                        Six numbers give x, y and z of each.
  --surface-only        bake: leave out ores, sealed caves and all else that cannot be seen.
  --include-packs       bake: publish the block textures and models of the resource packs.
  --title TEXT          bake: the page's heading.
  --all-dimensions      bake: every dimension of a save, on one page.
  --replace             bake: take the folder's other maps off the page. Otherwise another
                        dimension is added to those that are there.
  --mask FILE           bake: leave out the boxes, circles and polygons of this JSON file.
  --markers FILE        bake: publish these markers, in BlueMap's JSON.
  --players             bake: publish where the save last saw each player.
  --signs               bake: publish the text of signs, for the page's search.
  --watch               bake: follow a running server, until Ctrl+C.
  --full                bake: read every chunk, also where its region says that it is unchanged.
  --keep-minutes N      bake, merge: how long replaced tiles stay. Default: 0, or 15 with --watch.
  --host ADDRESS        serve: listen there, as in --host 0.0.0.0 for everyone. Default: 127.0.0.1.
  --shard I/N           bake: only the I-th of N shares, counted from 1.
  --live                merge: accept shards of a save that changed while they were baked.
  --threads N           bake, merge: how many cores to use. Default: all that it may use.
  -h, --help
  -v, --version

Chromium is found through VOXELIGHT_CHROMIUM, the PATH, or Playwright's own copy.
Exit codes: 0 all went well, 1 an input failed or differed, 2 the command itself is wrong,
130 a profile was interrupted.`;
