/* A note. */
textures/a/lamp
{
	qer_editorimage textures/a/b.tga
	q3map_surfacelight 1000
	{
		map $lightmap
	}
}
