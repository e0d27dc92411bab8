notes:
  net-tests:
    about: net_shape
    message:
      en: Yasui et al. towed single panels about 0.7 m wide, square on and in still water, at 0.08 to 2.1 m/s.
      ja: 安井らの実験は、幅約 0.7 m の網 1 枚を静水中で直角方向に 0.08〜2.1 m/s で曳航したものである。
