#include "text/reading/word_lists.h"

#include <string.h>

const char english_stop_words[] =
	" able according across actually ago almost alone along already also although "
	"always among amongst another anybody anyone anything anyway anywhere around "
	"away became become becomes becoming behind beside besides beyond came cannot "
	"come comes coming could despite done dr e.g e.g. either else elsewhere "
	"enough especially etc even ever every everybody everyone everything "
	"everywhere far first five four get gets getting give given gives giving go goes "
	"going gone gonna got gotten hence however i.e i.e. indeed instead keep keeps "
	"keeping kept last later least less let lets like likely lot lots made make makes "
	"making many may maybe meanwhile might moreover mostly mr mrs ms much must "
	"near nearly neither never nevertheless next nobody none nothing often oh ok "
	"okay one ones onto others otherwise ought per perhaps please put puts quite "
	"rather really said say saying says second see seeing seem seemed seems seen "
	"several "
	"shall since somebody somehow someone something sometimes somewhat somewhere "
	"still sure take taken takes taking thereby therefore thing things though "
	"three throughout thus took toward towards two unless unlike upon us use used "
	"uses using various via vs wanna way well went whatever whenever whereas "
	"whereby wherever whether whilst whoever whose within without would yeah yes "
	"yet ";

const char french_stop_words[] =
	" aussi avoir cela celle celui cet cette ceux comme donc dont elles entre ils "
	"les leurs où plus quand sans si sous tous tout toute toutes très ça être ";

const char unspaced_stop_words[] =
	" ありま できま しまし ていま されま くださ ください ません"
	" 的 了 和 是 在 也 有 就 都 而 及 与 與 着 著 或 不 这 "
	"這 那 之 为 為 以 于 於 上 中 下 我 你 他 她 它 们 們 "
	"我们 我們 你们 他们 他們 一个 一個 一 个 個 被 把 对 對 从 "
	"從 到 但 并 並 等 其 又 很 要 会 會 能 将 將 所 由 地 "
	"得 吗 呢 吧 这个 这些 可以 因为 所以 但是 以及 の に は を "
	"た が で て と し れ さ も な い か へ や だ ず る ら "
	"り っ ん ある いる する から こと として など なる この その "
	"あの これ それ ため まで また もの という です ます でした "
	"ました ない よう より られ れる せ ば ね よ であ あり おり "
	"って した して ので ที่ และ ของ ใน เป็น การ "
	"มี ได้ ให้ ไม่ ว่า จะ กับ ก็ นี้ "
	"นั้น แต่ หรือ จาก โดย ความ ไป มา "
	"อยู่ แล้ว ซึ่ง คือ เพื่อ ";

const char abbreviations[] =
	" mr mrs ms dr prof st mt jr sr gen col lt sgt capt gov sen rep rev hon "
	"messrs vs cf fig vol pp approx dept mme mlle sra srta dott sig hr fr nr bzw "
	"ca vgl ";

const char contractions[] = " s d ll m re ve ";

const char elisions[] =
	" c d j l m n s t v qu jusqu lorsqu puisqu quoiqu un all dall dell nell sull "
	"coll quest quell anch com cos dov senz tutt ";

const char clitics[] = " t je tu il elle on nous vous ils "
					   "elles ce moi toi lui le la les leur "
					   "y en ci là ";

bool
word_list_has(const char *list, const char *word)
{
	size_t length = strlen(word);

	if (length == 0)
		return false;
	for (const char *at = strstr(list + 1, word); at; at = strstr(at + 1, word))
		if (at[-1] == ' ' && at[length] == ' ')
			return true;
	return false;
}
