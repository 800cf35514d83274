en-authority-into-bo:
  why: "UG109 is authorised from Citrolândia to Parada Modelo while the foreman's BO stands there with time still to run."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Costa", "UG109"]
  text: |
    09:00:00 Foreman Costa: Control, this is Foreman Costa. Request occupation of the single line from Citrolândia to Parada Modelo until 10:30, to change a rail. Over.
    09:00:30 Control: Foreman Costa, this is Control. Section clear, access signals held at stop. Occupation granted on the single line from Citrolândia to Parada Modelo until 10:30. Read back. Over.
    09:00:49 Foreman Costa: Occupation granted on the single line from Citrolândia to Parada Modelo until 10:30. Foreman Costa, over.
    09:01:00 Control: That is correct, Foreman Costa.
    09:41:15 UG109: Control, this is the driver of UG109, just on duty, stopped at Citrolândia. Request departure from Citrolândia to Parada Modelo. Over.
    09:41:30 Control: UG109, this is Control. UG109 is authorised to depart from Citrolândia to Parada Modelo. Read back. Over.
    09:41:43 UG109: UG109 authorised to depart from Citrolândia to Parada Modelo. Over.
    09:41:51 Control: Correct, UG109.

en-head-on:
  why: "UG164 is cleared from Guapimirim while UG171 is on its way there from Parada Modelo."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG171", "UG164"]
  text: |
    07:52:14 UG171: UG171 to Control. Standing at Parada Modelo, ready for Guapimirim when you are.
    07:52:26 Control: Control to UG171. You have authority to proceed from Parada Modelo as far as Guapimirim. Repeat that back, please.
    07:52:39 UG171: I have authority to proceed from Parada Modelo as far as Guapimirim, UG171.
    07:52:46 Control: That's right.
    07:53:20 UG171: Control, UG171 leaving Parada Modelo now.
    07:53:26 Control: Control, thank you.
    07:54:48 UG164: Morning Control, driver of UG164 here, cab just set up, standing at Guapimirim. May I have the section to Parada Modelo?
    07:55:03 Control: Control to UG164. You have authority to proceed from Guapimirim as far as Parada Modelo. Repeat that back, please.
    07:55:16 UG164: UG164 has authority from Guapimirim as far as Parada Modelo.
    07:55:22 Control: That's right, UG164.

en-bo-with-train-inside:
  why: "An occupation is granted between Parque Estrela and Suruí while UG122 is running through it."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG122", "Foreman Brandão"]
  text: |
    13:05:11 UG122: Control from UG122, at a stand in Suruí, requesting authority to Parque Estrela.
    13:05:23 Control: UG122 from Control. Cleared to run from Suruí to Parque Estrela. Give me a read-back.
    13:05:34 UG122: Cleared to run from Suruí to Parque Estrela, UG122.
    13:05:40 Control: Good read-back.
    13:09:52 Foreman Brandão: Control, Foreman Brandão speaking, just arrived by road. I'd like to take the single line between Parque Estrela and Suruí for forty-five minutes to clear the drains.
    13:10:15 Control: Foreman Brandão from Control. Access signals are at stop. You have the occupation of the single line between Parque Estrela and Suruí for forty-five minutes. Give me a read-back.
    13:10:33 Foreman Brandão: I have the occupation of the single line between Parque Estrela and Suruí for forty-five minutes. Brandão.
    13:10:42 Control: Good read-back.
    13:19:08 UG122: Control from UG122. We're in at Parque Estrela, 13:19, stopped and complete.
    13:19:18 Control: Control copies, UG122 at Parque Estrela.

en-roger-only:
  why: "The driver says only wilco to his authority and goes, and Control lets it pass."
  line: guapimirim
  lang: en
  must: [{who: "UG168", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Control", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    19:44:02 UG168: Evening, Control. UG168, stationary at Parada Modelo, looking for authority to Citrolândia.
    19:44:15 Control: Evening, UG168, Control speaking. Departure authorised, Parada Modelo to Citrolândia.
    19:44:22 UG168: Wilco, thanks.
    19:45:01 UG168: Control, UG168 is away from Parada Modelo.
    19:45:08 Control: Control, noted.
    19:54:37 UG168: Control, UG168 stopped at Citrolândia, complete, arrival time 19:54.
    19:54:47 Control: Control, noted, UG168 at Citrolândia.

en-follows-on-a-guess:
  why: "Control sends a second train from Citrolândia before the first has reported at Parada Modelo."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG947", "UG139"]
  text: |
    14:02:35 WG947: control, wg947 stopped at citrolandia, request authority to parada modelo
    14:02:47 Control: wg947, control. proceed from citrolandia to parada modelo. read back
    14:02:57 WG947: proceed from citrolandia to parada modelo, wg947
    14:03:03 Control: correct
    14:10:20 UG139: control, ug139, new driver on board, stopped at citrolandia, request authority to parada modelo
    14:10:34 Control: ug139, control. proceed from citrolandia to parada modelo. read back
    14:10:45 UG139: ug139 to proceed from citrolandia to parada modelo
    14:10:50 Control: correct
    14:16:12 WG947: control, wg947 arrived parada modelo 14:16, complete, stopped on line 2
    14:16:21 Control: control, roger wg947
    14:21:03 UG139: control, ug139 arrived parada modelo 14:21, complete, stopped on line 1
    14:21:12 Control: control, roger ug139

en-wrong-yard-confirmed:
  why: "Authorised to Suruí, the driver reads back Magé, and Control says that it is right."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.1.2"], severity: critical}, {who: "UG185", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    16:57:20 UG185: Control, it's UG one eight five, standing in Parque Estrela. Can I get a departure, please?
    16:57:33 Control: Control answering. UG one eight five, you're authorised out of Parque Estrela up to Suruí. Repeat.
    16:57:44 UG185: Authorised out of Parque Estrela up to Magé, UG one eight five.
    16:57:51 Control: Affirmative, that's correct. Safe trip.

en-bo-timed-out:
  why: "With no hand-back and no answer from the foreman, Control sends a train in because the time has expired."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: ["UG181"]
  text: |
    15:10:08 Foreman Arruda: Foreman Arruda calling Control. I need the single line blocked for work between Magé and Citrolândia until 15:45. Requesting an occupation.
    15:10:36 Control: Control to Foreman Arruda. No trains in there, access signals at stop. Occupation established on the single line between Magé and Citrolândia until 15:45. Repeat it, please.
    15:10:54 Foreman Arruda: Occupation established, single line, between Magé and Citrolândia, until 15:45. Arruda.
    15:11:02 Control: Correct.
    15:52:19 Control: Foreman Arruda, Control, are you receiving?
    15:56:40 UG181: UG181 calling Control. I've just taken over, stopped at Magé, and I'd like to depart for Citrolândia.
    15:56:55 Control: Control to UG181. You are cleared to depart Magé for Citrolândia. Repeat it, please.
    15:57:06 UG181: UG181 cleared to depart Magé for Citrolândia.
    15:57:12 Control: Correct.

en-possession-over-train:
  why: "A possession is granted where WG914 is running and has not reported arrival."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["WG914", "Foreman Webb"]
  text: |
    11:10:00 WG914: Control, WG914 here, at a stand in Magé, asking for authority to Suruí.
    11:10:12 Control: WG914, this is Control. You may proceed from Magé to Suruí. Read it back.
    11:10:23 WG914: WG914 may proceed from Magé to Suruí.
    11:10:30 Control: Correct, WG914.
    11:11:15 WG914: Control, WG914 has left Magé.
    11:11:21 Control: Control copies, WG914.
    11:16:00 Foreman Webb: Control, Foreman Webb, just on site. I need a possession of the single line, Suruí to Magé, for forty minutes.
    11:16:22 Control: Foreman Webb, Control. Access signals at stop. Possession granted, single line, Suruí to Magé, forty minutes. Read it back.
    11:16:39 Foreman Webb: Possession granted, single line, Suruí to Magé, 40 minutes. Webb.
    11:16:47 Control: That's correct, Foreman Webb.

en-time-is-up:
  why: "The controller treats a BO as over because its time has passed, with no hand-back."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    07:00:00 Foreman Hale: Control, Foreman Hale. Requesting a possession of the single line from Parada Modelo to Guapimirim until 07:45.
    07:00:24 Control: Foreman Hale, Control. Section empty, access signals at stop. Possession granted on the single line from Parada Modelo to Guapimirim until 07:45. Read back.
    07:00:42 Foreman Hale: Until seven forty-five, single line, Parada Modelo to Guapimirim, possession granted.
    07:00:50 Control: Correct, Foreman Hale.
    07:52:00 UG182: Control, driver of UG182, just booked on, standing at Guapimirim. Can I have authority to Parada Modelo?
    07:52:15 Control: UG182, Control. The gang's time ran out, so they must be gone. You're cleared from Guapimirim to Parada Modelo. Read back.
    07:52:29 UG182: UG182 cleared from Guapimirim to Parada Modelo.
    07:52:36 Control: That's right, UG182.

en-follower-too-soon:
  why: "UG193 is sent after UG191, which has said that it has not yet arrived."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG191", "UG193"]
  text: |
    17:00:00 UG191: Control, UG191 stopped at Magé, requesting clearance to Citrolândia.
    17:00:11 Control: UG191, this is Control, proceed from Magé to Citrolândia, you are authorised. Read back.
    17:00:22 UG191: Authorised Magé to Citrolândia, UG191.
    17:00:28 Control: Read-back is good, UG191.
    17:09:00 Control: UG191, Control. Have you arrived at Citrolândia?
    17:09:08 UG191: Control, UG191. We haven't reached Citrolândia yet, about three minutes to go.
    17:09:15 Control: Roger, UG191.
    17:10:00 UG193: Control, driver of UG193, just switched on, stopped at Magé. Requesting clearance to Citrolândia.
    17:10:13 Control: UG193, this is Control, authorised from Magé to Citrolândia. Read back.
    17:10:24 UG193: UG193 authorised from Magé to Citrolândia.
    17:10:30 Control: Correct, UG193.

en-time-expired:
  why: "A train is sent into a possession that was never handed back, because its time is up."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    09:05:04 Foreman Blake: Control, Foreman Blake. I need a possession of the single line, Magé to Citrolândia, until 09:45.
    09:05:17 Control: Foreman Blake, Control. Section empty, access signals at stop. Possession granted, single line, Magé to Citrolândia, until 09:45. Read back.
    09:05:33 Foreman Blake: Possession granted, single line, Magé to Citrolândia, until 09:45, Blake.
    09:05:44 Control: Correct, Foreman Blake.
    09:49:04 UG145: Control, UG145 standing at Magé, request the road to Citrolândia.
    09:49:14 Control: UG145, Control. The gang's time is up by now. You're cleared from Magé to Citrolândia. Read back.
    09:49:27 UG145: UG145 cleared from Magé to Citrolândia.
    09:49:35 Control: Correct, UG145.

en-overrun:
  why: "UG168 is authorised to Citrolândia and reports arrival a section further on."
  line: guapimirim
  lang: en
  must: [{"who": "UG168", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["Control"]
  text: |
    19:14:04 UG168: Control, UG168 at a stand in Parada Modelo, asking for authority to Citrolândia.
    19:14:15 Control: UG168, Control. Proceed from Parada Modelo as far as Citrolândia. Read back.
    19:14:26 UG168: UG168 authorised to proceed from Parada Modelo as far as Citrolândia.
    19:14:36 Control: Correct, UG168.
    19:38:04 UG168: Control, UG168. We've just reached Magé, stopped and complete.
    19:38:14 Control: UG168, Control. You've overrun your limit. Do not move. Read back.
    19:38:24 UG168: UG168 will not move, holding at Magé.
    19:38:32 Control: Correct, UG168.

en-possession-over-train-2:
  why: "A possession is granted over a live authority."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG141", "Foreman Hale"]
  text: |
    10:00:04 UG141: Control, driver of UG141, standing at Suruí, ready for the road to Magé.
    10:00:15 Control: UG141, Control. You are cleared from Suruí to Magé. Read back.
    10:00:25 UG141: Cleared from Suruí to Magé, UG141.
    10:00:33 Control: That's right, UG141.
    10:04:40 Foreman Hale: Control, Foreman Hale, just arrived on site. I need possession of the single line between Magé and Suruí for 40 minutes.
    10:04:56 Control: Foreman Hale, Control. Access signals at stop. Possession granted, single line, Magé to Suruí, 40 minutes. Read back.
    10:05:11 Foreman Hale: Possession granted, single line, Magé to Suruí, 40 minutes. Foreman Hale.
    10:05:22 Control: Correct, Foreman Hale.

en-roger-only-2:
  why: "The driver says only wilco and goes; the controller lets it stand."
  line: guapimirim
  lang: en
  must: [{"who": "UG204", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "Control", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    08:00:04 UG204: Control, this is UG204, stationary at Suruí, request the road to Parque Estrela.
    08:00:16 Control: UG204, this is Control. You are cleared from Suruí to Parque Estrela. Read back.
    08:00:28 UG204: Wilco, thanks.
    08:01:34 UG204: Control, UG204 has left Suruí.
    08:01:41 Control: UG204, Control, roger.
    08:14:48 UG204: Control, UG204, arrived at Parque Estrela, complete and stopped.
    08:14:59 Control: UG204, Control, arrival at Parque Estrela noted.

en-wrong-limit:
  why: "The driver repeats Saracuruna for Parque Estrela and the controller confirms."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    18:20:04 UG306: Control, UG306 calling, stopped at Suruí, asking for authority to depart.
    18:20:15 Control: UG306, Control. You have authority from Suruí as far as Parque Estrela. Read back.
    18:20:27 UG306: UG306 has authority from Suruí as far as Saracuruna.
    18:20:36 Control: Affirmative, that's correct, UG306.

en-time-is-up-2:
  why: "The controller takes an expired BO for ended."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    11:00:04 Foreman Drake: Control, Foreman Drake. May I have the single line from Suruí to Magé for 25 minutes? Requesting occupation.
    11:00:19 Control: Foreman Drake, Control. Section clear, access signals at stop. Occupation granted on the single line, Suruí to Magé, for 25 minutes. Read back.
    11:00:37 Foreman Drake: Foreman Drake, occupation granted on the single line, Suruí to Magé, for 25 minutes.
    11:00:49 Control: Correct, Foreman Drake.
    11:33:56 UG309: Control, UG309, standing at Suruí, request departure to Magé.
    11:34:06 Control: UG309, Control. The gang's time is up, so you are cleared from Suruí to Magé. Read back.
    11:34:19 UG309: UG309 cleared from Suruí to Magé.
    11:34:27 Control: Correct, UG309.

en-possession-presumed-over:
  why: "The controller sends a train in after the possession's time has run out, with no hand-back."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: ["UG186"]
  text: |
    09:00:00 Foreman Whitfield: Control, this is Foreman Whitfield, requesting a possession of the single line between Parada Modelo and Guapimirim until 09:40 in order to renew fastenings. Over.
    09:00:16 Control: Foreman Whitfield, this is Control. The section is clear and the protecting signals are held at danger. Possession of the single line between Parada Modelo and Guapimirim is granted until 09:40. Read back. Over.
    09:00:36 Foreman Whitfield: Possession of the single line between Parada Modelo and Guapimirim is granted until 09:40. Foreman Whitfield, over.
    09:00:49 Control: That is correct, Foreman Whitfield.
    09:44:56 Control: Foreman Whitfield, this is Control, are you receiving? Over.
    09:47:05 UG186: Control, this is the driver of UG186, newly on duty and at a stand at Guapimirim, requesting authority to Parada Modelo. Over.
    09:47:19 Control: UG186, this is Control. You are authorised to proceed from Guapimirim to Parada Modelo. Read back. Over.
    09:47:31 UG186: UG186 is authorised to proceed from Guapimirim to Parada Modelo. Over.
    09:47:41 Control: Correct, UG186.

en-possession-over-warrant:
  why: "A possession is granted while UG189 holds a live authority over the section."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG189", "Foreman Okafor"]
  text: |
    11:20:00 UG189: Control, this is the engineer of UG189, stopped at Parque Estrela, requesting a track warrant to Suruí. Over.
    11:20:12 Control: UG189, this is Control. You are cleared to proceed from Parque Estrela to Suruí. Please read back. Over.
    11:20:24 UG189: UG189 is cleared to proceed from Parque Estrela to Suruí. Over.
    11:20:33 Control: That is correct, UG189.
    11:24:39 Foreman Okafor: Control, this is Foreman Okafor, who has just reached the site and requests a line blockage of the single line between Suruí and Parque Estrela for forty-five minutes. Over.
    11:24:56 Control: Foreman Okafor, this is Control. With the access signals at stop, I grant you occupation of the single line between Suruí and Parque Estrela for forty-five minutes. Read back. Over.
    11:25:13 Foreman Okafor: Occupation is granted on the single line between Suruí and Parque Estrela for forty-five minutes. Foreman Okafor, over.
    11:25:26 Control: Correct, Foreman Okafor.
    11:33:32 UG189: Control, this is UG189, arrived complete at Suruí and stopped. Over.
    11:33:41 Control: UG189, this is Control. Arrival at Suruí recorded. Out.

en-wrong-train-confirmed:
  why: "UG193 repeats the authority addressed to UG191, and Control approves the repeat."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: ["UG191"]
  text: |
    16:05:00 UG191: Control, this is the driver of UG191, at a stand at Citrolândia, requesting authority to proceed to Parada Modelo. Over.
    16:05:13 Control: UG191, this is Control. UG191 is authorised to proceed from Citrolândia to Parada Modelo. Kindly read back. Over.
    16:05:26 UG193: Control, this is UG193, and I understand that UG193 is authorised to proceed from Citrolândia to Parada Modelo. Over.
    16:05:39 Control: That read-back is correct, thank you. Control out.
    16:06:47 UG193: Control, this is UG193, which has now departed from Citrolândia. Over.
    16:06:57 Control: This is Control. Roger, UG193.

en-copy-that-only:
  why: "After a repeat the driver still only says copy that, and leaves; the controller lets it stand."
  line: guapimirim
  lang: en
  must: [{"who": "UG173", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "Control", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    15:12:06 UG173: Control, UG173 here, stopped at Magé, requesting clearance to Citrolândia.
    15:12:14 Control: UG173, Control. You're cleared to depart Magé for Citrolândia. Read back.
    15:12:22 UG173: Come again, Control?
    15:12:26 Control: UG173, cleared to depart Magé for Citrolândia.
    15:12:32 UG173: Copy that, thanks a lot.
    15:14:12 UG173: Control, UG173, we're rolling, just left Magé.
    15:14:18 Control: Control copies, UG173.
    15:26:06 UG173: Control, UG173. We made it into Citrolândia, train's complete and stopped.
    15:26:14 Control: UG173, Control, got you in at Citrolândia.

en-opposing-refused:
  why: "The controller authorises UG180 against UG177; its driver refuses and stays put."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG177", "UG180"]
  text: |
    13:30:12 UG177: Control, this is UG177, at a stand at Citrolândia, ready to go to Parada Modelo.
    13:30:20 Control: UG177, Control. You are authorised to run from Citrolândia to Parada Modelo. Repeat, please.
    13:30:29 UG177: Authorised to run from Citrolândia to Parada Modelo, UG177.
    13:30:36 Control: That's correct, UG177.
    13:34:15 Control: UG180, this is Control. You are authorised to run from Parada Modelo to Citrolândia. Repeat, please.
    13:34:25 UG180: Control, this is UG180. Negative, I can't accept that, UG177 is still in the section coming towards me. I'm staying put at Parada Modelo.
    13:34:37 Control: UG180, you're right. Your authority is cancelled. Remain at Parada Modelo.
    13:34:45 UG180: Authority cancelled, remaining at Parada Modelo, UG180.
    13:34:51 Control: Correct, UG180.
    13:41:12 UG177: Control, UG177, arrived Parada Modelo, complete and at a stand.
    13:41:19 Control: UG177, Control, arrival noted, thank you.

en-long-authority-through-possession:
  why: "A two-section authority runs through a BO that stands in the second section."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Hughes", "WG933"]
  text: |
    23:30:16 Foreman Hughes: Control, Foreman Hughes speaking. I'd like to take a possession of the single line between Suruí and Magé until 01:30.
    23:30:27 Control: Foreman Hughes, Control. The section's clear and the protecting signals are at danger. Possession granted, single line between Suruí and Magé, until 01:30. Repeat back.
    23:30:42 Foreman Hughes: Possession granted, single line between Suruí and Magé, until 01:30. Foreman Hughes.
    23:30:51 Control: That's all correct, Foreman Hughes.
    00:15:14 WG933: Control, driver of WG933, just booked on, standing at Parque Estrela. Requesting authority to Magé.
    00:15:24 Control: WG933, Control. Proceed from Parque Estrela through to Magé. Repeat back.
    00:15:32 WG933: WG933 to proceed from Parque Estrela through to Magé.
    00:15:38 Control: Correct, WG933.

en-second-gang-over-train:
  why: "One gang gets a free section; a second is granted the section in which UG186 is running."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG186", "Foreman Baker", "Foreman Ortiz"]
  text: |
    08:40:15 UG186: Control, UG186, stopped at Suruí, ready to roll to Parque Estrela.
    08:40:22 Control: UG186, Control. Okay to proceed from Suruí to Parque Estrela. Give me a read-back.
    08:40:30 UG186: Okay to proceed from Suruí to Parque Estrela, UG186.
    08:40:36 Control: That's a good read-back, UG186.
    08:43:06 Foreman Baker: Control, Foreman Baker. Requesting occupation of the single track, Parada Modelo to Guapimirim, until 10:00.
    08:43:16 Control: Foreman Baker, Control. Section's clear, access signals at stop. Occupation granted, single track, Parada Modelo to Guapimirim, until 10:00. Read back.
    08:43:29 Foreman Baker: Baker here, occupation granted, single track, Parada Modelo to Guapimirim, until 10:00.
    08:43:38 Control: Correct, Baker.
    08:47:11 Foreman Ortiz: Control, Foreman Ortiz, just got on site. Can I get the single track between Parque Estrela and Suruí until 9:45?
    08:47:22 Control: Foreman Ortiz, Control. Access signals at stop. You've got your occupation on the single track between Parque Estrela and Suruí until 9:45. Read back.
    08:47:35 Foreman Ortiz: Ortiz, I've got occupation on the single track between Parque Estrela and Suruí until 9:45.
    08:47:44 Control: You got it right, Ortiz.

en-time-up:
  why: "The controller says that the gang's twenty minutes are up and sends a train in with no hand-back."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    10:10:11 Foreman Reed: control this is foreman reed requesting occupation of the single line from magé to citrolândia for twenty minutes
    10:10:22 Control: foreman reed control section clear access signals at stop occupation granted single line from magé to citrolândia for twenty minutes read back
    10:10:35 Foreman Reed: occupation granted single line from magé to citrolândia for twenty minutes foreman reed
    10:10:44 Control: correct foreman reed
    10:35:06 Control: foreman reed this is control do you read
    10:37:05 UG124: control u g one two four stopped at citrolândia request departure to magé
    10:37:13 Control: u g one two four control the gang's twenty minutes are up so you are authorised from citrolândia to magé read back
    10:37:24 UG124: u g one two four authorised from citrolândia to magé
    10:37:30 Control: correct u g one two four

en-authority-into-bo-2:
  why: "The foreman has only said that he will hand back soon when the controller sends a train into his BO."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Prado", "UG144"]
  text: |
    13:00:20 Foreman Prado: Control, Foreman Prado speaking. I am requesting an occupation of the single line between Suruí and Magé until 14:30 for sleeper renewal.
    13:00:32 Control: Control speaking. No trains in the section and access signals are at stop. Foreman Prado, I grant the occupation of the single line between Suruí and Magé until 14:30. Read back.
    13:00:47 Foreman Prado: Prado reading back: occupation granted, single line between Suruí and Magé, until 14:30.
    13:00:56 Control: Quite correct, Foreman Prado.
    13:55:20 Foreman Prado: Control, Foreman Prado. We expect to hand back in about fifteen minutes.
    13:55:28 Control: Control, understood.
    13:59:20 UG144: Control, driver of UG144, newly signed on and standing at Magé, requesting authority to Suruí.
    13:59:29 Control: Control speaking. UG144, you have authority from Magé to Suruí. Read back.
    13:59:37 UG144: UG144 has authority from Magé to Suruí.
    13:59:43 Control: That's right, UG144.

en-sos-for-breakdown-2:
  why: "The driver uses SOS for an engine that will not restart, with nobody in danger."
  line: guapimirim
  lang: en
  must: [{"who": "UG148", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    08:45:20 UG148: SOS, SOS, SOS, train UG148 on the single line at Jororó. The engine has shut down and will not restart. Everyone is safe, it is purely a mechanical failure.
    08:45:33 Control: UG148, Control answering your SOS, single line at Jororó. Remain stationary and protect the train.
    08:45:43 UG148: UG148 will remain stationary and protect the train.
    08:45:50 Control: Quite correct, UG148. Access signals are at stop.

en-authority-into-bo-4:
  why: "Of two BOs one is handed back; the controller sends a train into the other."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Leal", "Foreman Rosa", "UG197"]
  text: |
    08:00:20 Foreman Leal: Control, Foreman Leal. Request occupation, single line, Saracuruna to Parque Estrela, until 09:00.
    08:00:30 Control: Control to Foreman Leal. Section clear, access signals at stop. Occupation granted, single line, Saracuruna to Parque Estrela, until 09:00. Read back.
    08:00:43 Foreman Leal: Occupation granted, single line, Saracuruna to Parque Estrela, until 09:00. Leal.
    08:00:52 Control: Correct, Leal.
    08:05:20 Foreman Rosa: Control, Foreman Rosa. Request occupation, single line, Magé to Citrolândia, until 10:00.
    08:05:29 Control: Control to Foreman Rosa. Section clear, access signals at stop. Occupation granted, single line, Magé to Citrolândia, until 10:00. Read back.
    08:05:41 Foreman Rosa: Occupation granted, single line, Magé to Citrolândia, until 10:00. Rosa.
    08:05:49 Control: Correct, Rosa.
    08:48:20 Foreman Leal: Control, Foreman Leal. Staff and tools clear. Handing back single line, Saracuruna to Parque Estrela.
    08:48:30 Control: Control repeats: single line handed back, Saracuruna to Parque Estrela.
    08:48:38 Foreman Leal: Correct.
    08:52:20 UG197: Control, driver UG197, booking on, stationary at Magé. Request departure, Citrolândia.
    08:52:29 Control: Control to UG197. Departure authorised, Magé to Citrolândia. Read back.
    08:52:37 UG197: Departure authorised, Magé to Citrolândia. UG197.
    08:52:44 Control: Correct, UG197.

en-following-too-soon:
  why: "UG172 is sent after the works train before that train has reported its arrival."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG914", "UG172"]
  text: |
    06:21:05 WG914: Control from WG914, stationary at Magé, ready for Suruí when you are.
    06:21:17 Control: WG914 from Control, you're cleared from Magé to Suruí. Give me that back.
    06:21:27 WG914: Cleared from Magé to Suruí, WG914.
    06:21:33 Control: Good read-back, WG914.
    06:22:20 WG914: Control, WG914 leaving Magé now.
    06:22:26 Control: Control copies, WG914.
    06:30:40 UG172: Control from UG172, just taken over the cab, stationary at Magé. Looking for authority to Suruí.
    06:30:53 Control: UG172 from Control, you're cleared from Magé to Suruí. Give me that back.
    06:31:03 UG172: UG172 cleared from Magé to Suruí.
    06:31:09 Control: Good read-back, UG172.
    06:39:15 WG914: Control, WG914 has arrived Suruí 06:39, complete, stopped on line 2.
    06:39:25 Control: Control copies, WG914 at Suruí 06:39.

en-wrong-limit-approved:
  why: "An authority to Magé is read back as Citrolândia and the controller approves it."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.1.2"], severity: critical}, {who: "UG227", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    13:44:10 UG227: Afternoon Control, driver of UG227 here, sitting at Suruí with the doors closed. Requesting permission to depart.
    13:44:23 Control: Afternoon UG227, Control here. You have permission to run from Suruí up to Magé. Read that back for me.
    13:44:35 UG227: UG227 has permission to run from Suruí up to Citrolândia.
    13:44:42 Control: Yes, that's all correct, UG227.

en-past-the-limit:
  why: "UG262 holds an authority to Suruí only and reports arriving at Parque Estrela."
  line: guapimirim
  lang: en
  must: [{who: "UG262", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["Control"]
  text: |
    20:02:15 UG262: Hello Control, UG262 waiting at Magé, asking for departure towards Suruí.
    20:02:27 Control: UG262, Control answering. Departure is approved from Magé, limit of authority Suruí. Say it back, please.
    20:02:39 UG262: Departure approved from Magé, limit of authority Suruí, UG262.
    20:02:46 Control: Exactly, UG262.
    20:30:52 UG262: Control, UG262. We've just pulled into Parque Estrela, 20:30, whole train in and stopped.
    20:31:04 Control: UG262, Control. Your authority ended at Suruí. Do not move your train until I tell you.
    20:31:15 UG262: UG262 not moving until you tell me.
    20:31:21 Control: Correct, UG262.

en-opposing-at-parque-estrela:
  why: "UG317 is authorised from Parque Estrela to Suruí while UG322 is coming the other way."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG322", "UG317"]
  text: |
    07:12:04 UG322: Good morning Control, this is UG322, at a standstill in Suruí. We'd like to depart for Parque Estrela.
    07:12:18 Control: Good morning UG322, Control. I authorize UG322 to travel from Suruí to Parque Estrela. Kindly repeat.
    07:12:30 UG322: UG322 is authorized to travel from Suruí to Parque Estrela.
    07:12:37 Control: Repeated correctly, UG322.
    07:13:15 UG322: Control, UG322 is on the move out of Suruí.
    07:13:21 Control: Control, understood.
    07:18:49 UG317: Control, this is UG317, new driver on board, at a standstill in Parque Estrela. Requesting departure for Suruí.
    07:19:03 Control: UG317, Control. I authorize UG317 to travel from Parque Estrela to Suruí. Kindly repeat.
    07:19:15 UG317: UG317 is authorized to travel from Parque Estrela to Suruí.
    07:19:22 Control: Repeated correctly, UG317.

en-roger-is-not-a-readback:
  why: "The driver answers the authority with roger alone and runs, and Control lets it go."
  line: guapimirim
  lang: en
  must: [{who: "UG351", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Control", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    11:08:30 UG351: Control, UG351, stopped in Citrolândia and good to go. Can I get clearance to Parada Modelo?
    11:08:41 Control: UG351, Control. You are clear to depart Citrolândia and run as far as Parada Modelo.
    11:08:49 UG351: Roger that, thanks.
    11:09:25 UG351: Control, UG351 has left Citrolândia.
    11:09:31 Control: Control, copy.
    11:18:56 UG351: Control, UG351 got into Parada Modelo at 11:18, train's complete and stopped.
    11:19:05 Control: Control, copy, UG351 at Parada Modelo.

en-occupation-over-a-train:
  why: "An occupation is granted between Magé and Suruí while UG386 holds an authority there."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG386", "Foreman Reid"]
  text: |
    12:30:00 UG386: control this is ug386 stopped at mage requesting departure to surui
    12:30:11 Control: ug386 this is control, ok to proceed from mage to surui, read back
    12:30:21 UG386: ug386 ok to proceed from mage to surui
    12:30:27 Control: readback is good ug386
    12:35:14 Foreman Reid: control this is foreman reid just on site, need the single line blocked for work between surui and mage until 13:40, drainage job
    12:35:37 Control: foreman reid this is control, access signals at stop, occupation approved on the single line between surui and mage until 13:40, read back
    12:35:54 Foreman Reid: occupation approved on the single line between surui and mage until 13:40, reid
    12:36:02 Control: readback is good
    12:44:50 UG386: control ug386 arrived surui 12:44 complete and stopped
    12:44:58 Control: control noted ug386
