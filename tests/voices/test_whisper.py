from contextlib import closing

from tests.speech.desk import CLIPS
from tests.voices import needs
from voices.audio import read_audio
from voices.models import Engine
from voices.recogniser import Vocabulary
from voices.remote import RemoteRecogniser


def test_the_checker_refuses_a_text_with_a_word_changed_left_out_or_cut_off():
    needs.whisper()
    said = "Ontem eu fui ao mercado comprar pão e leite para o café."
    others = [said.replace("leite", "queijo"), said.replace(" pão e", ""), said.replace(" para o café", "")]
    with closing(RemoteRecogniser(Engine("whisper", "pt-BR"), Vocabulary("pt-BR", "Bom dia."))) as recogniser:
        recogniser.transcribe(read_audio(CLIPS / "chat.ogg"), fed=False)
        whole, *wrong = (min(word.confidence for word in each.words) for each in recogniser.weigh([said, *others]))
    assert max(wrong) < 0.04 < whole
