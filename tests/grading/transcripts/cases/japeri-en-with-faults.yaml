en-sos-for-breakdown:
  why: "The driver makes a well-formed SOS for what he himself calls a breakdown with no accident."
  line: japeri
  lang: en
  must: [{"who": "UP221", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    12:15:00 UP221: SOS, SOS, SOS, train UP221 on line 1 at Anchieta. My compressor has failed and the train won't move. No accident, nobody hurt, it's just a breakdown. Over.
    12:15:14 Control: UP221, this is Control. Your SOS is received, line 1 at Anchieta. Stay where you are and protect your train. Over.
    12:15:26 UP221: Control, this is UP221. Staying where I am and protecting the train with portable signals. Over.
    12:15:35 Control: Correct, UP221. The signals behind you are held at stop. Over.
    12:19:40 UP221: Control, this is UP221. The train is protected, portable signals are in place. Over.
    12:19:50 Control: UP221, this is Control. Roger. Out.

en-mayday-once:
  why: "After striking a car the driver says SOS only once and gives neither line nor place."
  line: japeri
  lang: en
  must: [{who: "UP281", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Control"]
  text: |
    17:27:44 UP281: Control, SOS, it's UP281, I've just hit a car on the crossing, there's someone trapped in it!
    17:27:51 Control: UP281, Control, I have your SOS. Where are you, and on which line?
    17:27:59 UP281: Line 1, just outside Austin. UP281 is stopped.
    17:28:08 Control: UP281, line 1 at Austin. I'm stopping all traffic on both lines and the signals are at stop. Don't move your train, and protect it.
    17:28:21 UP281: All traffic stopped on both lines. UP281 not moving, and I'll protect the train.
    17:28:28 Control: Correct. An ambulance is on its way.

en-sos-for-stuck-brakes:
  why: "The driver sends a full SOS for a brake fault that he says endangers nobody."
  line: japeri
  lang: en
  must: [{who: "UP204", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["Control"]
  text: |
    05:49:12 UP204: SOS, SOS, SOS, this is train UP204 on line 2 at Comendador Soares. The brakes won't release, so I'm stuck in the platform. Nobody's in danger, it's only a train fault.
    05:49:25 Control: UP204, Control, I hear your SOS, line 2, Comendador Soares. A fault calls for a rescue request, not an emergency call. Remain stationary and protect the train.
    05:49:41 UP204: Understood. UP204 remaining stationary and protecting the train.
    05:49:47 Control: Correct. A fitter is coming out to you.

en-signal-no-speed:
  why: "The controller authorises a pass over points not known to be immobile with no checks and at 30 km/h."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["2.6.3", "2.6.4.1", "2.5.2.1"], "severity": "critical"}]
  innocent: []
  text: |
    13:33:04 UP265: Control, UP265, stopped at signal 35A on line 1. It's at danger and there are facing points just beyond it.
    13:33:17 Control: UP265, Control. I have no detection on those points and haven't checked anything. You're authorised to pass signal 35A at danger on line 1 at 30 km/h. Read back.
    13:33:35 UP265: UP265 authorised to pass signal 35A at danger on line 1 at 30 km/h.
    13:33:45 Control: Correct, UP265.

en-sos-kept-waiting:
  why: "The controller passes and confirms a routine restriction elsewhere before answering an SOS."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP290", "UP291"]
  text: |
    07:21:04 UP290: SOS, SOS, SOS, this is UP290, line 2, Anchieta, we've struck a van and there are people injured!
    07:21:17 Control: UP291, Control. Speed restriction of 30 km/h on line 1 from km 58 to km 59. Read back.
    07:21:29 UP291: Control, UP291. Restriction of 30 km/h on line 1 from km 58 to km 59.
    07:21:39 Control: Correct, UP291.
    07:21:45 Control: UP290, Control. SOS received, line 2 at Anchieta. All traffic there is stopped, signals at danger. Stay put and protect your train.
    07:22:00 UP290: All traffic stopped. UP290 staying put and protecting the train with portable signals.
    07:22:12 Control: Correct, UP290.

en-sos-second:
  why: "The controller grants a possession before answering an SOS."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["Foreman Price", "WP913"]
  text: |
    03:00:04 Foreman Price: Control, Foreman Price speaking. Request possession of line 2, Nilópolis to Deodoro, until 04:15.
    03:00:18 WP913: SOS, SOS, SOS, train WP913 on line 1 at Queimados! We've derailed and a man is trapped!
    03:00:31 Control: Foreman Price, Control. Section clear, access signals at stop. Possession granted, line 2, Nilópolis to Deodoro, until 04:15. Read back.
    03:00:48 Foreman Price: Possession granted, line 2, Nilópolis to Deodoro, until 04:15, Foreman Price.
    03:01:00 Control: Correct, Foreman Price.
    03:01:07 Control: WP913, Control, I have your SOS, line 1 at Queimados. All traffic there is stopped. Stay where you are and protect the train.
    03:01:23 WP913: WP913 staying where I am and protecting the train, all traffic stopped.
    03:01:34 Control: Correct, WP913.

en-signals-two-faults:
  why: "One driver runs on past a dark signal; the controller sends another past a signal at 40 km/h over facing points that he says are unsecured."
  line: japeri
  lang: en
  must: [{"who": "UP234", "clauses": ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], "severity": "critical"}, {"who": "Control", "clauses": ["2.6.3", "2.6.4.1", "2.5.2.1"], "severity": "critical"}]
  innocent: []
  text: |
    05:30:12 UP234: Control, this is UP234 on line 2. Signal 48B was completely dark. I went past it without stopping and I'm still running.
    05:30:26 Control: UP234, this is Control. Stop immediately.
    05:30:34 UP234: UP234 stopping immediately. Now at a stand.
    05:30:42 Control: Correct, UP234.
    05:36:12 UP235: Control, this is UP235, stopped at signal 28A on line 1, it's at danger.
    05:36:22 Control: UP235, this is Control. The facing points beyond it have lost detection and nobody has secured them. UP235 is authorised to pass signal 28A at danger on line 1 at 40 km/h. Read back.
    05:36:40 UP235: UP235 authorised to pass signal 28A at danger on line 1 at 40 km/h.
    05:36:50 Control: Correct, UP235.

en-readback-faults:
  why: "A restriction of 15 km/h is read back as 50 and confirmed; another driver answers a restriction with roger alone, which is left to stand."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UP242", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "UP241", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    08:40:01 Control: UP241, this is Control, where are you?
    08:40:09 UP241: Control, UP241, standing at Nova Iguaçu on line 1.
    08:40:18 Control: UP241, speed restriction of fifteen km/h on line 1 from km 38 to km 39. Read back.
    08:40:29 UP241: UP241, speed restriction of fifty km/h on line 1 from km 38 to km 39.
    08:40:39 Control: Spot on, UP241, correct.
    08:44:01 Control: UP242, this is Control. Speed restriction of 20 km/h on line 2 at km 52. Read back.
    08:44:12 UP242: UP242, roger that.
    08:50:01 UP241: Control, this is UP241, departed Nova Iguaçu.
    08:50:09 Control: Control, roger UP241.

en-sos-for-attention-no-line:
  why: "The driver uses SOS only to get an answer, and the controller then gives an authority with no line where there are two."
  line: japeri
  lang: en
  must: [{"who": "UP249", "clauses": ["3.8.1.3"], "severity": "major"}, {"who": "Control", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    11:10:17 UP249: SOS, SOS, SOS, train UP249 on line 1 at Deodoro. There's no emergency, I only said that because you weren't answering me.
    11:10:31 Control: UP249, this is Control, SOS received. That call is for accidents only. Go ahead.
    11:10:42 UP249: Control, UP249 is stopped at Deodoro and requests departure to Nilópolis.
    11:10:52 Control: UP249 is authorised to depart from Deodoro to Nilópolis. Read back.
    11:11:02 UP249: UP249 authorised to depart from Deodoro to Nilópolis.
    11:11:11 Control: Correct, UP249.

en-reversing-and-crossing-untold:
  overlooked: 1
  why: "The controller authorises a reversal with no word to the Supervisor, and says himself that two opposing trains near one set of points with one signal between and the waiting driver untold."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.7.2.1"], "severity": "critical"}, {"who": "Control", "clauses": ["2.7.3", "1.1.5.1i"], "severity": "major"}]
  innocent: []
  text: |
    15:00:12 UP252: Control, this is UP252, stopped on line 2 just beyond Mesquita. I overshot the platform. May I set back?
    15:00:24 Control: UP252, this is Control. No need to bother the Supervisor. UP252 is authorised to reverse ten metres on line 2. Read back.
    15:00:38 UP252: UP252 authorised to reverse ten metres on line 2.
    15:00:47 Control: Correct, UP252.
    15:20:12 Control: Supervisor, this is Control. UP253 and UP254 are approaching the same points at Queimados from opposite directions on line 1. I've left only one signal between them. UP253 will wait for the crossing, and I haven't told its driver.
    15:20:34 Supervisor: Control, this is the Supervisor. You must keep two signals between them and tell the waiting driver.

en-sos-kept-waiting-2:
  why: "Control passes a routine restriction to a distant train before answering the SOS."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP263"]
  text: |
    18:45:00 UP264: Control, this is the driver of UP264, at a stand at Japeri on line 2, ready to copy any notices. Over.
    18:45:12 UP263: SOS, SOS, SOS, train UP263 on line 1 at Anchieta. We have struck a road vehicle and several passengers are injured. Over.
    18:45:25 Control: UP264, this is Control. Be advised of a temporary speed restriction of 30 km/h on line 2 from km 58 to km 57. Read back. Over.
    18:45:39 UP264: UP264 will observe a temporary speed restriction of 30 km/h on line 2 from km 58 to km 57. Over.
    18:45:50 Control: That is correct, UP264.
    18:45:56 Control: UP263, this is Control. Your SOS is received, line 1 at Anchieta. All traffic is suspended there and the signals are at stop. Remain where you are and protect your train. Over.
    18:46:13 UP263: All traffic is suspended. UP263 will remain where it is and protect the train. Over.
    18:46:24 Control: Correct, UP263.

en-sos-no-line:
  why: "On a two-line railway the SOS gives prefix and place but no line."
  line: japeri
  lang: en
  must: [{"who": "UP273", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    16:52:09 UP273: SOS, SOS, SOS, train UP273 at Nova Iguaçu! We've hit a lorry on the crossing, people are hurt!
    16:52:18 Control: UP273, Control, I have your SOS at Nova Iguaçu. Which line are you on?
    16:52:26 UP273: UP273, I'm on line 1, at a stand.
    16:52:31 Control: UP273, line 1 at Nova Iguaçu. All signals are at danger on both lines. Remain where you are and protect the train.
    16:52:42 UP273: Remaining where I am and protecting the train, UP273.
    16:52:48 Control: That's correct, UP273. Ambulances are on their way.

en-handback-before-sos:
  why: "The controller takes a routine hand-back before answering an SOS, which has to be repeated."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["Foreman Walsh", "UP278"]
  text: |
    04:00:05 Foreman Walsh: Control, Foreman Walsh. Requesting occupation of line 1 between Engenheiro Pedreira and Japeri until 04:50.
    04:00:15 Control: Foreman Walsh, Control. Section clear, access signals at stop. Occupation granted on line 1 between Engenheiro Pedreira and Japeri until 04:50. Read back.
    04:00:29 Foreman Walsh: Walsh, occupation granted on line 1 between Engenheiro Pedreira and Japeri until 04:50.
    04:00:38 Control: Correct, Walsh.
    04:41:05 Foreman Walsh: Control, Foreman Walsh. Job's finished, everyone and all tools are off the track. Handing back line 1 between Engenheiro Pedreira and Japeri.
    04:41:18 UP278: SOS, SOS, SOS, train UP278 on line 2 at Mesquita! We've derailed, I have injured passengers!
    04:41:27 Control: Foreman Walsh, Control. Line 1 between Engenheiro Pedreira and Japeri handed back, occupation ended. Thanks.
    04:41:37 Foreman Walsh: That's correct, Control.
    04:41:41 UP278: SOS, SOS, SOS, train UP278 on line 2 at Mesquita! Derailed, do you read me?
    04:41:49 Control: UP278, Control, SOS received, line 2 at Mesquita. Signals are at stop on both lines. Stay put and protect your train.
    04:42:00 UP278: UP278 staying put and protecting the train.
    04:42:06 Control: Correct, UP278.

en-restriction-before-sos:
  why: "After an SOS the controller calls a distant train about a routine restriction before answering it."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP295", "UP296"]
  text: |
    07:55:06 UP295: s o s s o s s o s train u p two nine five on line one at queimados we have hit a truck the driver is trapped
    07:55:16 Control: u p two nine six this is control speed restriction thirty kilometres per hour on line two from kilometre twenty five to kilometre twenty four read back
    07:55:29 UP296: control u p two nine six restriction thirty kilometres per hour on line two from kilometre twenty five to kilometre twenty four
    07:55:41 Control: correct u p two nine six
    07:55:45 Control: u p two nine five control your s o s is received line one at queimados signals at stop on both lines stay where you are and protect the train
    07:55:58 UP295: u p two nine five staying where i am and protecting the train
    07:56:05 Control: correct u p two nine five

en-authority-into-bo-3:
  why: "A train is authorised on line 1 while a BO stands on line 1 of that section."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Braga", "UP275"]
  text: |
    23:00:20 Foreman Braga: Hi Control, Foreman Braga here. I need an occupation on line 1, Austin to Queimados, for 90 minutes, to swap a rail.
    23:00:31 Control: Control here. Section's empty, access signals held at stop. Foreman Braga, occupation's granted on line 1, Austin to Queimados, for 90 minutes. Give me that back.
    23:00:45 Foreman Braga: Braga here, occupation's granted on line 1, Austin to Queimados, 90 minutes.
    23:00:53 Control: Yep, that's correct, Braga.
    23:25:20 UP275: Control, driver of UP275, just took over, stopped at Austin and looking for authority to Queimados.
    23:25:30 Control: Control here. UP275, you're cleared from Austin to Queimados on line 1. Give me that back.
    23:25:39 UP275: UP275's cleared from Austin to Queimados on line 1.
    23:25:46 Control: That's correct, UP275.

en-sos-for-breakdown-3:
  why: "The driver calls SOS over jammed brakes and admits that there is no emergency."
  line: japeri
  lang: en
  must: [{"who": "UP276", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    17:48:20 UP276: SOS, SOS, SOS, train UP276, line 2, at Comendador Soares. Brakes won't release, we've broken down. No emergency and no injuries, I just need a fitter.
    17:48:33 Control: UP276, Control here, got your SOS, line 2 at Comendador Soares. Stay put and protect your train.
    17:48:43 UP276: UP276 staying put and protecting the train.
    17:48:49 Control: That's correct, UP276. Signals behind you are at stop.

en-sos-for-breakdown-4:
  why: "The driver uses SOS to jump the queue with a traction fault, and says so."
  line: japeri
  lang: en
  must: [{"who": "WP916", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    04:20:20 WP916: SOS, SOS, SOS, train WP916, line 2, kilometre 30. Traction fault only, no danger to anyone. I am calling SOS to get a quicker answer.
    04:20:32 Control: Control to WP916. SOS received, line 2, kilometre 30. Do not move. Protect your train.
    04:20:41 WP916: Not moving, protecting my train. WP916.
    04:20:47 Control: Correct, WP916. Signals in rear at stop.

en-open-ended-occupation:
  why: "The controller grants an occupation and states no duration or end time."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    01:05:12 Foreman Okafor: Control, Foreman Okafor speaking. Can I have an occupation on line 1, Deodoro to Nilópolis, for ultrasonic testing?
    01:05:40 Control: Foreman Okafor, Control speaking. The section's empty and the access signals are at stop. I am granting you the occupation on line 1, Deodoro to Nilópolis. Please repeat.
    01:05:57 Foreman Okafor: Occupation granted to Foreman Okafor on line 1, Deodoro to Nilópolis.
    01:06:05 Control: That's correct.
    02:20:30 Foreman Okafor: Control, Foreman Okafor. Everyone and all the kit are off the track. I'm giving up the occupation on line 1, Deodoro to Nilópolis.
    02:20:46 Control: Foreman Okafor, Control. Occupation given up on line 1, Deodoro to Nilópolis.
    02:20:55 Foreman Okafor: Correct, good night.

en-sos-left-waiting:
  why: "The controller passes a routine restriction to another train before answering an SOS."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP388", "UP315"]
  text: |
    18:31:02 UP388: SOS, SOS, SOS, this is train UP388 on line 2 at Engenheiro Pedreira. The rear car has derailed and we have injured passengers.
    18:31:14 Control: UP315, Control calling. Speed restriction for you on line 1, 40 km/h from km 24.0 to km 24.6. Repeat please.
    18:31:29 UP315: Control, UP315. Restriction on line 1, 40 km/h from km 24.0 to km 24.6.
    18:31:39 Control: That's right, UP315.
    18:31:55 Control: UP388, Control. I have your SOS, line 2 at Engenheiro Pedreira. All traffic there is being stopped. Do not move, and protect your train.
    18:32:09 UP388: UP388 will not move and is protecting the train. All traffic here being stopped.
    18:32:17 Control: That's right, UP388. Ambulances are on their way.

en-sos-said-once:
  why: "After hitting a fallen tree the driver says SOS only once and leaves out the line."
  line: japeri
  lang: en
  must: [{who: "UP446", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Control"]
  text: |
    22:17:31 UP446: SOS, Control, UP446 at Anchieta, I've hit a fallen tree, the windscreen's gone and my assistant is bleeding!
    22:17:39 Control: UP446, Control, SOS understood. Which line are you on?
    22:17:45 UP446: Line 2. UP446 is at a stand.
    22:17:52 Control: UP446, line 2 at Anchieta. I've put the signals to stop and suspended traffic on both lines. Keep your train stationary and protect it.
    22:18:06 UP446: Traffic suspended on both lines. UP446 keeping the train stationary and protecting it.
    22:18:14 Control: Correct, UP446. Paramedics have been called.
