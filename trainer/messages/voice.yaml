fault_no_portaudio:
  pt-BR: "O som precisa da biblioteca PortAudio. Instale-a (Debian e Ubuntu: sudo apt install libportaudio2)."
  en: "Sound needs the PortAudio library. Install it (Debian and Ubuntu: sudo apt install libportaudio2)."
fault_no_microphone:
  pt-BR: "Não foi possível abrir o microfone{aside}. Conecte um, permita o acesso a ele no sistema, ou escolha outro com “cambio voice set --microphone”."
  en: "The microphone cannot be opened{aside}. Plug one in, let the system give access to it, or choose another with “cambio voice set --microphone”."
fault_no_loudspeaker:
  pt-BR: "Não foi possível tocar o som{aside}. Conecte um fone ou alto-falante, ou escolha outro com “cambio voice set --loudspeaker”."
  en: "Sound cannot be played{aside}. Plug in headphones or a loudspeaker, or choose another with “cambio voice set --loudspeaker”."
fault_microphone_lost:
  pt-BR: "O microfone parou de responder, e a chamada não foi enviada. Reconecte-o e fale de novo."
  en: "The microphone stopped answering, and the call was not sent. Plug it in again and speak again."
fault_no_synthesiser:
  pt-BR: "Não há voz para os colegas neste idioma. No Linux: sudo apt install espeak-ng. No Windows e no macOS, adicione uma voz nas configurações de fala."
  en: "There is no voice for colleagues in this language. On Linux: sudo apt install espeak-ng. On Windows and macOS, add a voice in the speech settings."
fault_no_model:
  pt-BR: "O modelo de reconhecimento ainda não foi baixado. Execute “cambio voice setup”."
  en: "The recognition model has not been downloaded yet. Run “cambio voice setup”."
fault_bad_model:
  pt-BR: "O modelo de reconhecimento não pôde ser carregado{aside}. Se foi baixado, apague a pasta e execute “cambio voice setup”; se é seu, confira a pasta."
  en: "The recognition model cannot be loaded{aside}. If it was downloaded, delete the folder and run “cambio voice setup”; if it is your own, check the folder."
fault_no_vosk_model:
  pt-BR: "Não há modelo Vosk para baixar neste idioma{aside}. Indique uma pasta com --model, ou use --recogniser whisper."
  en: "There is no Vosk model to download for this language{aside}. Name a folder with --model, or use --recogniser whisper."
fault_no_library:
  pt-BR: "Falta uma biblioteca de voz{aside}. Reinstale o Câmbio."
  en: "A speech library is missing{aside}. Install Câmbio again."
fault_download:
  pt-BR: "O download do modelo falhou{aside}. Confira a rede e tente de novo. Sem rede, copie a pasta de modelos de outra máquina (veja “cambio voice”)."
  en: "The model's download failed{aside}. Check the network and try again. With no network, copy the models folder from another machine (see “cambio voice”)."
fault_disk:
  pt-BR: "Não foi possível gravar no disco{aside}. Libere espaço ou confira as permissões."
  en: "The disk cannot be written to{aside}. Free some space or check the permissions."
fault_crashed:
  pt-BR: "O reconhecedor parou{aside}, e a chamada não foi enviada. Tente de novo: ele será reiniciado."
  en: "The recogniser stopped{aside}, and the call was not sent. Try again: it will be restarted."
fault_unreadable: {pt-BR: "não foi possível ler o arquivo{aside}", en: "the file cannot be read{aside}"}
fault_not_audio: {pt-BR: "não é áudio WAV, FLAC, Ogg, MP3 ou M4A, ou está danificado", en: "not WAV, FLAC, Ogg, MP3 or M4A audio, or damaged"}
fault_too_long: {pt-BR: "uma chamada dura no máximo {detail} s; divida a gravação", en: "a call lasts {detail} s at most; split the recording"}
go_on_typing: {pt-BR: "A sessão continua por texto.", en: "The session goes on in text."}

fetching: {pt-BR: "Baixando {names} ({megabytes} MB) para {folder}", en: "Downloading {names} ({megabytes} MB) to {folder}"}
ready: {pt-BR: "{name} está pronto ({folders}). Na mesa de rádio, tecle F2 para falar.", en: "{name} is ready ({folders}). At the radio desk, press F2 to speak."}
unknown_places:
  pt-BR: "Este modelo não conhece: {places}. Dê a cada local, no arquivo da linha, um “sounds_like” com palavras que ele conheça."
  en: "This model does not know: {places}. In the line's file, give each a “sounds_like” in words that it knows."
which_device: {pt-BR: "“{name}” não identifica um dispositivo. Mais próximos: {nearest}.", en: "“{name}” does not pick out one device. Nearest: {nearest}."}
bad_suffix: {pt-BR: "o nome deve terminar em .wav ou .flac", en: "the name must end in .wav or .flac"}
say_what: {pt-BR: "/say precisa do nome de um arquivo de áudio", en: "/say needs the name of an audio file"}
say_silent: {pt-BR: "{file}: nenhuma fala; nada foi enviado.", en: "{file}: no speech; nothing was sent."}
say_unsure:
  pt-BR: "{file}: em dúvida sobre “{text}”; nada foi enviado. Grave de novo, ou confirme com /say! no lugar de /say."
  en: "{file}: unsure of “{text}”; nothing was sent. Record it again, or confirm it with /say! in place of /say."

nothing: {pt-BR: Nenhuma fala foi ouvida., en: No speech was heard.}
no_act: {pt-BR: nenhum ato, en: no act}
unread: {pt-BR: "? parte da chamada não foi entendida", en: "? part of the call was not understood"}
untried:
  pt-BR: "? o reconhecimento não foi ajustado para este regulamento neste idioma: toda chamada pede confirmação"
  en: "? recognition is not tuned for this rulebook in this language: every call has to be confirmed"
unsure: {pt-BR: "? em dúvida: {what}", en: "? unsure of: {what}"}

list_input: {pt-BR: "Microfones (* padrão)", en: "Microphones (* default)"}
list_output: {pt-BR: "Alto-falantes (* padrão)", en: "Loudspeakers (* default)"}
list_voices: {pt-BR: Vozes, en: Voices}
list_models: {pt-BR: "Modelos em {folder} (* em uso)", en: "Models in {folder} (* in use)"}
list_settings: {pt-BR: Configurações, en: Settings}
installed: {pt-BR: instalado, en: installed}
to_download: {pt-BR: "{megabytes} MB a baixar", en: "{megabytes} MB to download"}
"yes": {pt-BR: sim, en: "yes"}
"no": {pt-BR: não, en: "no"}
default: {pt-BR: padrão, en: default}
value: {pt-BR: "{value}", en: "{value}"}
setting_recogniser: {pt-BR: reconhecedor, en: recogniser}
setting_size: {pt-BR: tamanho do Whisper, en: Whisper's size}
setting_vosk_models: {pt-BR: modelos Vosk próprios, en: own Vosk models}
setting_microphone: {pt-BR: microfone, en: microphone}
setting_loudspeaker: {pt-BR: alto-falante, en: loudspeaker}
setting_pause: {pt-BR: silêncio que encerra a fala (s), en: silence that ends a call (s)}
setting_speak: {pt-BR: ouvir os colegas, en: hear colleagues}
setting_listen_only: {pt-BR: só escuta (sem texto), en: listening only (no text)}
setting_keep_audio: {pt-BR: guardar o áudio, en: keep audio}

test_call: {pt-BR: "UG101, aqui Controlador. Teste de rádio. Como me ouve? Câmbio.", en: "UG101, this is Control. Radio check. How do you read me? Over."}
test_played: {pt-BR: Foram tocados um apito e uma chamada., en: A horn and a call were played.}
test_speak: {pt-BR: "Fale uma chamada agora; ela termina quando você parar.", en: "Speak a call now; it ends when you stop."}
test_heard: {pt-BR: "Ouvido (pico {peak:.0%}): {text}", en: "Heard (peak {peak:.0%}): {text}"}

key_talk: {pt-BR: falar, en: speak}
opening: {pt-BR: "… abrindo o microfone", en: "… opening the microphone"}
recording: {pt-BR: "● Fale {bar} F2 envia", en: "● Speak {bar} F2 sends"}
recognising: {pt-BR: "… reconhecendo", en: "… recognising"}
speaking: {pt-BR: "♪ recebendo · F2 interrompe e fala", en: "♪ receiving · F2 breaks in"}
downloading: {pt-BR: "Baixando o modelo {bar} {share:.0%} · F2 cancela", en: "Downloading the model {bar} {share:.0%} · F2 cancels"}
downloaded: {pt-BR: "Modelo pronto. Tecle F2 e fale.", en: "The model is ready. Press F2 and speak."}
offer_title: {pt-BR: Falar ao rádio, en: Speak on the radio}
offer:
  pt-BR: "Para reconhecer sua fala é preciso baixar, uma única vez, {names} ({megabytes} MB). Depois tudo funciona sem rede, e sua voz não sai desta máquina. Você pode continuar digitando enquanto isso."
  en: "Recognising your speech needs one download of {names} ({megabytes} MB). After that it works with no network, and your voice never leaves this machine. You can go on typing meanwhile."
choice_download: {pt-BR: Baixar, en: Download}
choice_later: {pt-BR: Agora não, en: Not now}
confirm_title: {pt-BR: "Foi isto que você disse?", en: "Is this what you said?"}
confirm_note: {pt-BR: "Nada foi enviado ainda.", en: "Nothing has been sent yet."}
confirm_tip: {pt-BR: "Dica: diga “uno” para 1; “um” se perde no rádio.", en: "Tip: say each digit by itself."}
doubt_send: {pt-BR: "Reconhecedor em dúvida; texto confirmado: “{text}”", en: "Recogniser unsure; text confirmed: “{text}”"}
doubt_again: {pt-BR: "Reconhecedor em dúvida; nada enviado, falou de novo: “{text}”", en: "Recogniser unsure; not sent, spoken again: “{text}”"}
doubt_edit: {pt-BR: "Reconhecedor em dúvida; levado ao teclado: “{text}”", en: "Recogniser unsure; taken to the keyboard: “{text}”"}
doubt_discard: {pt-BR: "Reconhecedor em dúvida; nada enviado: “{text}”", en: "Recogniser unsure; not sent: “{text}”"}
choice_send: {pt-BR: Enviar, en: Send}
choice_again: {pt-BR: Falar de novo, en: Speak again}
choice_edit: {pt-BR: Corrigir, en: Edit}
choice_discard: {pt-BR: Descartar, en: Discard}
