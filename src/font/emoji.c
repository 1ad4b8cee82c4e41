#include "font/emoji.h"

#include <hb-ot.h>
#include <png.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>

#include "font/faces.h"

#define JOINER 0x200D
#define KEYCAP 0x20E3
#define AS_TEXT 0xFE0E
#define AS_EMOJI 0xFE0F
#define FIRST_TAG 0xE0020
#define LAST_TAG 0xE007F

/* The format of these fonts allows no more. */
#define MAX_BITMAP_SIDE 255

/* 0 at the end of the text. */
static UChar32
character_at(const WideString *text, int32_t index)
{
	UChar32 character = 0;

	if (index < text->length)
		U16_NEXT(text->units, index, text->length, character);
	return character;
}

/* The length of what joins the emoji before it, or 0. */
static int32_t
extension_at(const WideString *text, int32_t index)
{
	UChar32 character = character_at(text, index);

	if (character == JOINER)
	{
		UChar32 joined = character_at(text, index + 1);

		return u_hasBinaryProperty(joined, UCHAR_EXTENDED_PICTOGRAPHIC)
				   ? 1 + U16_LENGTH(joined)
				   : 0;
	}
	if (character == AS_EMOJI || character == KEYCAP ||
		(character >= FIRST_TAG && character <= LAST_TAG) ||
		u_hasBinaryProperty(character, UCHAR_EMOJI_MODIFIER))
		return U16_LENGTH(character);
	return 0;
}

int32_t
emoji_end(const WideString *text, int32_t start)
{
	UChar32 first = character_at(text, start);
	int32_t end = start + U16_LENGTH(first);

	if (!u_hasBinaryProperty(first, UCHAR_EMOJI) || character_at(text, end) == AS_TEXT)
		return start;

	/* Digits, and signs such as that for copyright, are text unless more follows. */
	if (!u_hasBinaryProperty(first, UCHAR_EMOJI_PRESENTATION) && first <= 0xFFFF &&
		extension_at(text, end) == 0)
		return start;
	while (extension_at(text, end) > 0)
		end += extension_at(text, end);
	return end;
}

static void
release_blob(void *blob)
{
	hb_blob_destroy(blob);
}

Bytes
emoji_png(const char *font_name, const Glyph *glyph)
{
	const Face *face = open_face(find_font(font_name), glyph->choice);
	void **blob = host_on_release(release_blob);
	Bytes png = {0};
	unsigned length;

	*blob = hb_ot_color_glyph_reference_png(face->shaper, glyph->number);

	const char *data = hb_blob_get_data(*blob, &length);

	bytes_append(&png, data, length);
	return png;
}

static void
release_image(void *image)
{
	png_image_free(image);
}

Bitmap
emoji_bitmap(const char *font_name, const Glyph *glyph)
{
	Bytes png = emoji_png(font_name, glyph);
	png_image *image = NEW(png_image);

	image->version = PNG_IMAGE_VERSION;
	*host_on_release(release_image) = image;
	if (png_image_begin_read_from_memory(image, png.data, png.length) &&
		MAX(image->width, image->height) <= MAX_BITMAP_SIDE)
	{
		Bitmap bitmap = {(int32_t) image->width, (int32_t) image->height,
						 allocate_zeroed((size_t) image->width * image->height, 4)};

		image->format = PNG_FORMAT_RGBA;
		if (png_image_finish_read(image, NULL, bitmap.rgba, 0, NULL))
			return bitmap;
	}
	host_fail(ERROR_SYSTEM, "could not read an emoji from the colour font", NULL,
			  "Reinstall the font, or remove it.");
}
