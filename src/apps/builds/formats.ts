export const EXPORT_FORMATS = ['schem', 'litematic', 'nbt', 'vox', 'glb'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const VIDEO_FORMATS = ['webm', 'mp4'] as const;
export type VideoFormat = (typeof VIDEO_FORMATS)[number];
